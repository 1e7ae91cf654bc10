package org.toile.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String SIM = "org.toile.sim..";
    private static final String KERNELS = "org.toile.kernels..";
    private static final String PATTERNS = "org.toile.patterns..";
    private static final String AVATARS = "org.toile.avatars..";
    private static final String APP = "org.toile.app..";
    private static final String DRESS = "org.toile.app.dress..";
    private static final String VERDICT = "org.toile.app.verdict..";
    private static final String FIT = "org.toile.app.fit..";
    private static final String CLI = "org.toile.app.cli..";
    private static final String EDITOR = "org.toile.app.editor..";

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.toile");

    @Test
    void simCoreKnowsNoOtherModuleNoFilesAndNoUserInterface() {
        forbid(SIM, KERNELS, PATTERNS, AVATARS, APP, "java.nio.file..", "java.awt..", "javax..");
        noClasses()
                .that()
                .resideInAPackage(SIM)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\..*File.*")
                .check(CLASSES);
    }

    @Test
    void patternsKnowNoOtherModule() {
        forbid(PATTERNS, SIM, KERNELS, AVATARS, APP);
    }

    @Test
    void avatarsKnowOnlySimCore() {
        forbid(AVATARS, KERNELS, PATTERNS, APP);
    }

    @Test
    void toolkitsStayInTheirPackages() {
        confine(EDITOR, "javafx..", "atlantafx..", "org.fxyz3d..", "org.kordamp..");
        confine(KERNELS, "jcuda..");
        confine(CLI, "picocli..");
    }

    @Test
    void theHeadlessPartsKnowNeitherFrontEnd() {
        confine(CLI, CLI);
        noClasses()
                .that()
                .resideOutsideOfPackages(CLI, EDITOR)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(EDITOR)
                .check(CLASSES);
    }

    @Test
    void theApplicationsPackagesFormNoCycle() {
        slices().matching("org.toile.app.(*)..").should().beFreeOfCycles().check(CLASSES);
        slices().matching("org.toile.app.dress.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void dressingAndItsJudgesShareNoCode() {
        forbid(VERDICT, DRESS);
        forbid(FIT, DRESS);
        forbid(DRESS, VERDICT, FIT);
    }

    private static void forbid(String module, String... others) {
        noClasses()
                .that()
                .resideInAPackage(module)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others)
                .check(CLASSES);
    }

    private static void confine(String home, String... libraries) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries)
                .check(CLASSES);
    }
}
