package org.polyfield;

/** Hears how far a long operation has come. With an executor it may be called from several threads at once. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Called often, so it should return quickly. An exception that it throws ends the operation.
     *
     * @param stage what is being done, in words for people; they may change between releases
     * @param done the steps of that stage that are finished
     * @param total the most steps that the stage takes; it may end early
     */
    void report(String stage, long done, long total);
}
