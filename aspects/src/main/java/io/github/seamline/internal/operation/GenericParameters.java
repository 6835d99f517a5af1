package io.github.seamline.internal.operation;

import java.util.BitSet;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/** Reads from a method's generic signature which parameters have a type variable, or an array of one, as their type. */
public final class GenericParameters extends SignatureVisitor {
    private static final SignatureVisitor IGNORED = new SignatureVisitor(Opcodes.ASM9) {};

    private final BitSet generic = new BitSet();
    private int parameter = -1;

    private GenericParameters() {
        super(Opcodes.ASM9);
    }

    /** Returns the positions of those parameters. */
    public static BitSet of(String signature) {
        GenericParameters reader = new GenericParameters();
        new SignatureReader(signature).accept(reader);
        return reader.generic;
    }

    @Override
    public SignatureVisitor visitParameterType() {
        parameter++;
        return this;
    }

    @Override
    public void visitTypeVariable(String name) {
        if (parameter >= 0) {
            generic.set(parameter);
        }
    }

    @Override
    public SignatureVisitor visitTypeArgument(char wildcard) {
        return IGNORED;
    }

    @Override
    public SignatureVisitor visitReturnType() {
        return IGNORED;
    }

    @Override
    public SignatureVisitor visitExceptionType() {
        return IGNORED;
    }
}
