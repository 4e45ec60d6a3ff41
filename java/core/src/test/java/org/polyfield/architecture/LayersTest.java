package org.polyfield.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.polyfield.Backend;
import org.polyfield.internal.kernel.Loops;
import org.polyfield.internal.kernel.provider.Gate;
import org.polyfield.internal.kernel.provider.KernelSet;
import org.polyfield.internal.ring.Context;

/** Imports point down only and form no cycle, the Vector API stays in one package, and the module shows the public API alone. */
class LayersTest {
    private static final Path CLASSES = Path.of("target", "classes");
    private static final JavaClasses LIBRARY = new ClassFileImporter().importPath(CLASSES);

    private static final String INTERNAL = "org.polyfield.internal.";
    private static final String VECTOR_KERNELS = INTERNAL + "kernel.vector..";
    private static final String VECTOR_LOOPS = INTERNAL + "kernel.vector.loops";
    private static final Set<String> API =
            Set.of("org.polyfield", "org.polyfield.real", "org.polyfield.geometry", "org.polyfield.codes");

    private static final long MOST_FILES = 35;

    /** From the top. A package may use its own row and the rows below. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("api", "access"),
            Set.of("engine"),
            Set.of("text"),
            Set.of("codes", "geometry"),
            Set.of("multivariate"),
            Set.of("real"),
            Set.of("integer", "matrix"),
            Set.of("modular", "lattice"),
            Set.of("galois"),
            Set.of("factor"),
            Set.of("univariate", "linear"),
            Set.of("storage"),
            Set.of("product"),
            Set.of("ring"),
            Set.of("kernel"),
            Set.of("numbers", "control", "backend"));

    private static int depth(JavaClass type) {
        String name = type.getPackageName();
        String layer = API.contains(name) ? "api" : name.replace(INTERNAL, "").split("\\.")[0];
        for (int depth = 0; depth < LAYERS.size(); depth++) {
            if (LAYERS.get(depth).contains(layer)) {
                return depth;
            }
        }
        throw new AssertionError(name + " belongs to no layer");
    }

    @Test
    void importsPointDown() {
        assertThat(LIBRARY).isNotEmpty();
        List<String> upward = new ArrayList<>();
        for (JavaClass type : LIBRARY) {
            int depth = depth(type);
            for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                JavaClass target = dependency.getTargetClass().getBaseComponentType();
                if (target.getPackageName().startsWith("org.polyfield") && depth(target) < depth) {
                    upward.add(dependency.getDescription());
                }
            }
        }
        assertThat(upward).isEmpty();
    }

    /** {@code access} is the back door of the core package, so the two count as one. */
    @Test
    void packagesFormNoCycle() {
        SliceAssignment byPackage = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                String name = type.getPackageName();
                if (!name.startsWith("org.polyfield")) {
                    return SliceIdentifier.ignore();
                }
                return SliceIdentifier.of(name.equals(INTERNAL + "access") ? "org.polyfield" : name);
            }

            @Override
            public String getDescription() {
                return "packages";
            }
        };
        slices().assignedFrom(byPackage).should().beFreeOfCycles().check(LIBRARY);
    }

    @Test
    void noInternalPackageIsCrowded() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src", "main", "java", "org", "polyfield", "internal"))) {
            assertThat(files.filter(Files::isRegularFile).collect(groupingBy(Path::getParent, counting())))
                    .isNotEmpty()
                    .allSatisfy((folder, count) ->
                            assertThat(count).as("files in " + folder).isLessThanOrEqualTo(MOST_FILES));
        }
    }

    @Test
    void vectorCodeIsReachedOnlyByName() {
        noClasses()
                .that()
                .resideOutsideOfPackage(VECTOR_KERNELS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jdk.incubator.vector..", VECTOR_KERNELS)
                .check(LIBRARY);
        noClasses()
                .that()
                .resideOutsideOfPackage(VECTOR_LOOPS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector..")
                .check(LIBRARY);
    }

    /** A loop without a gate would run boxed in a new process, and escape the check on allocation. */
    @Test
    void everyVectorLoopHasAGate() {
        assertThat(LIBRARY.that(resideInAPackage(VECTOR_LOOPS)).that(assignableTo(Loops.class)))
                .isNotEmpty()
                .allSatisfy(type -> assertThat(type.getMethods().stream().filter(LayersTest::usesVectors))
                        .as(type.getSimpleName())
                        .hasSameSizeAs(type.getFields().stream()
                                .filter(field -> field.getRawType().isEquivalentTo(Gate.class))
                                .toList()));
    }

    private static boolean usesVectors(JavaMethod method) {
        return method.getMethodCallsFromSelf().stream()
                .anyMatch(call -> call.getTargetOwner().getPackageName().equals("jdk.incubator.vector"));
    }

    @Test
    void onlyTheProviderPicksKernels() {
        noClasses()
                .that()
                .resideOutsideOfPackage(INTERNAL + "kernel.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(INTERNAL + "kernel.reference")
                .check(LIBRARY);
        noClasses()
                .that()
                .resideOutsideOfPackage(INTERNAL + "kernel.provider")
                .and()
                .doNotBelongToAnyOf(Backend.class, Context.class)
                .should()
                .accessField(KernelSet.class, "VECTOR")
                .orShould()
                .accessField(KernelSet.class, "GATED")
                .orShould()
                .accessField(KernelSet.class, "REFERENCE")
                .check(LIBRARY);
    }

    @Test
    void publicSignaturesHoldNoInternalType() {
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : LIBRARY) {
            if (API.contains(type.getPackageName()) && type.getModifiers().contains(JavaModifier.PUBLIC)) {
                type.getMembers().stream()
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(member ->
                                member.getAllInvolvedRawTypes().stream().anyMatch(LayersTest::isInternal))
                        .map(JavaMember::getFullName)
                        .forEach(leaks::add);
                Stream.concat(type.getAllRawInterfaces().stream(), type.getAllRawSuperclasses().stream())
                        .filter(LayersTest::isInternal)
                        .forEach(parent -> leaks.add(type.getName() + " extends " + parent.getName()));
            }
        }
        assertThat(leaks).isEmpty();
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().startsWith(INTERNAL);
    }

    @Test
    void moduleExportsTheApiAlone() throws IOException {
        ModuleDescriptor module =
                ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(CLASSES.resolve("module-info.class"))));
        Set<String> exported = new TreeSet<>();
        for (ModuleDescriptor.Exports exports : module.exports()) {
            if (exports.isQualified()) {
                assertThat(exports.source()).isEqualTo(INTERNAL + "backend");
                assertThat(exports.targets()).containsExactlyInAnyOrder("org.polyfield.clmul", "org.polyfield.flint");
            } else {
                exported.add(exports.source());
            }
        }
        assertThat(exported)
                .hasSameElementsAs(LIBRARY.stream()
                        .map(JavaClass::getPackageName)
                        .filter(API::contains)
                        .toList());
        assertThat(module.requires())
                .filteredOn(requires -> !requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                .extracting(ModuleDescriptor.Requires::name)
                .containsExactly("java.base");
    }
}
