/** Jobs for Apache Spark. They start from {@link org.polyfield.spark.SparkJobs}. */
@NullMarked
package org.polyfield.spark;

import org.jspecify.annotations.NullMarked;
