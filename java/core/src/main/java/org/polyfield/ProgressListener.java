package org.polyfield;

/** Hears how far a long operation has come. It is called on the thread that started the operation. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Called often, so it should return quickly. An exception that it throws ends the operation.
     *
     * @param stage what is being done, in words for people; they may change between releases
     * @param done the steps of that stage that are finished
     * @param total the most steps that the stage takes, or {@link Long#MAX_VALUE} if that is unknown; it may end early
     */
    void report(String stage, long done, long total);
}
