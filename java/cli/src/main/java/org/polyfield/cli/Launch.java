package org.polyfield.cli;

import java.io.FileDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;

/**
 * The jar's entry point. The start script sends the JVM's standard error through a filter that drops the incubator
 * warning, and names the real stream's descriptor in {@code polyfield.stderr}. Writing to that one keeps messages in
 * order with standard output, and complete when the process ends.
 */
public final class Launch {
    private Launch() {}

    public static void main(String[] args) {
        Integer descriptor = Integer.getInteger("polyfield.stderr");
        if (descriptor != null) {
            try {
                Field number = FileDescriptor.class.getDeclaredField("fd");
                number.setAccessible(true);
                number.setInt(FileDescriptor.err, descriptor);
            } catch (ReflectiveOperationException | InaccessibleObjectException ignored) {
                // Messages still arrive, through the filter.
            }
        }
        Main.main(args);
    }
}
