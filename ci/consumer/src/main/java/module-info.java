/** A user's module, which ci/package builds against the jars. */
module example {
    requires org.polyfield;
}
