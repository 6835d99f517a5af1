package io.github.seamline.replays.edits;

import org.testng.annotations.Test;

/** Six refactorings of a service. Each builds on the one before, and each must replay the original's recordings. */
public abstract class RefactoringChain {
    abstract Version renamed() throws Exception;

    abstract Version streamed() throws Exception;

    abstract Version withMethodsExtracted() throws Exception;

    abstract Version withAMethodInlined() throws Exception;

    abstract Version withAClassExtracted() throws Exception;

    abstract Version withABeanExtracted() throws Exception;

    @Test
    public void renamingLocalsPasses() throws Exception {
        renamed().replay();
    }

    @Test
    public void turningALoopIntoAStreamPasses() throws Exception {
        streamed().replay();
    }

    @Test
    public void extractingMethodsPasses() throws Exception {
        withMethodsExtracted().replay();
    }

    @Test
    public void inliningAMethodPasses() throws Exception {
        withAMethodInlined().replay();
    }

    @Test
    public void extractingAClassPasses() throws Exception {
        withAClassExtracted().replay();
    }

    @Test
    public void extractingABeanPasses() throws Exception {
        withABeanExtracted().replay();
    }
}
