package org.polyfield.clmul;

import java.util.ArrayList;
import java.util.List;
import org.polyfield.internal.backend.ClmulKernel;

/** The entry point for {@link java.util.ServiceLoader}. Not for direct use. */
public final class ClmulProvider implements ClmulKernel.Provider {
    /** Touches no native code. */
    public ClmulProvider() {}

    @Override
    public ClmulKernel load(String name) {
        Library.load();
        List<ClmulKernel> kernels = CheckedKernel.all();
        if (kernels.isEmpty()) {
            throw new IllegalStateException("this processor has neither PCLMULQDQ nor PMULL");
        }
        List<String> names = new ArrayList<>();
        for (ClmulKernel kernel : kernels) {
            names.add(kernel.name());
        }
        int index = name.isEmpty() ? names.size() - 1 : names.indexOf(name);
        if (index < 0) {
            throw new IllegalStateException(
                    "polyfield.clmul is '" + name + "', but this processor takes on, off, " + String.join(", ", names));
        }
        SelfTest.run(kernels.get(index));
        return kernels.get(index);
    }
}
