/** A user's module, which ci/modules builds against the jars. */
module example {
    requires org.polyfield;
}
