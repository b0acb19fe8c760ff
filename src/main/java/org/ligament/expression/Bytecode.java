package org.ligament.expression;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes a program as a JVM class. Only its steps reach the class, never the user's text. */
final class Bytecode {
  /** The base of every generated class. */
  abstract static class Code implements ToDoubleFunction<double[]> {
    Function[] functions = {};

    abstract double run(double[] variables, Function[] called);

    @Override
    public final double applyAsDouble(double[] variables) {
      return run(variables, functions);
    }
  }

  private static final String BASE = Type.getInternalName(Code.class);
  private static final String FUNCTION = Type.getInternalName(Function.class);
  private static final int VARIABLES_SLOT = 1;
  private static final int FUNCTIONS_SLOT = 2;
  private static final int FIRST_STEP_SLOT = 3;
  private static final int MOST_STEPS = 10_000;

  private final Program program;
  private final MethodVisitor method;
  private final List<Function> functions = new ArrayList<>();

  private Bytecode(Program program, MethodVisitor method) {
    this.program = program;
    this.method = method;
  }

  /** Compiled code, or the interpreter where the program is too long for one method. */
  static ToDoubleFunction<double[]> compile(Program program) {
    if (program.steps().size() > MOST_STEPS) {
      return program::value;
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, BASE + "Generated", null, BASE, null);
    writeConstructor(writer);
    Bytecode bytecode =
        new Bytecode(program, writer.visitMethod(0, "run", "([D[L" + FUNCTION + ";)D", null, null));
    bytecode.writeBody();
    try {
      Class<?> generated =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      Code code = (Code) generated.getDeclaredConstructor().newInstance();
      code.functions = bytecode.functions.toArray(Function[]::new);
      return code;
    } catch (MethodTooLargeException e) {
      return program::value;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load a compiled expression", e);
    }
  }

  private static void writeConstructor(ClassWriter writer) {
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, BASE, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
  }

  private void writeBody() {
    for (int i = 0; i < program.steps().size(); i++) {
      Step step = program.steps().get(i);
      if (step instanceof Step.Compute compute) {
        compute.operands().forEach(this::load);
        operate(compute);
        method.visitVarInsn(Opcodes.DSTORE, slot(i));
      } else if (step instanceof Step.Invoke invoke && !invoke.inlined()) {
        invoke(invoke);
        method.visitVarInsn(Opcodes.DSTORE, slot(i));
      }
    }
    load(program.result());
    method.visitInsn(Opcodes.DRETURN);
    method.visitMaxs(0, 0);
  }

  private void load(int position) {
    Step step = program.steps().get(position);
    if (step instanceof Step.Constant constant) {
      method.visitLdcInsn(constant.value());
    } else if (step instanceof Step.Variable variable) {
      method.visitVarInsn(Opcodes.ALOAD, VARIABLES_SLOT);
      method.visitLdcInsn(variable.index());
      method.visitInsn(Opcodes.DALOAD);
    } else {
      method.visitVarInsn(Opcodes.DLOAD, slot(position));
    }
  }

  private static int slot(int position) {
    return FIRST_STEP_SLOT + 2 * position;
  }

  private void operate(Step.Compute compute) {
    String name = compute.operation().name().toLowerCase(Locale.ROOT);
    switch (compute.operation()) {
      case ADD -> method.visitInsn(Opcodes.DADD);
      case SUBTRACT -> method.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> method.visitInsn(Opcodes.DMUL);
      case DIVIDE -> method.visitInsn(Opcodes.DDIV);
      case NEGATE -> method.visitInsn(Opcodes.DNEG);
      case LESS_OR_EQUAL -> callStatic(Primitives.class, "lessOrEqual", compute);
      case NOT_EQUAL -> callStatic(Primitives.class, "notEqual", compute);
      case POWER, LESS, EQUAL, SELECT -> callStatic(Primitives.class, name, compute);
      default -> callStatic(Math.class, name, compute);
    }
  }

  private void callStatic(Class<?> owner, String name, Step.Compute compute) {
    String descriptor = "(" + "D".repeat(compute.operands().size()) + ")D";
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
  }

  private void invoke(Step.Invoke invoke) {
    Label skipped = new Label();
    Label done = new Label();
    load(invoke.guard());
    method.visitInsn(Opcodes.DCONST_1);
    method.visitInsn(Opcodes.DCMPL);
    method.visitJumpInsn(Opcodes.IFNE, skipped);
    method.visitVarInsn(Opcodes.ALOAD, FUNCTIONS_SLOT);
    method.visitLdcInsn(functions.size());
    functions.add(invoke.function());
    method.visitInsn(Opcodes.AALOAD);
    method.visitLdcInsn(invoke.operands().size());
    method.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_DOUBLE);
    for (int i = 0; i < invoke.operands().size(); i++) {
      method.visitInsn(Opcodes.DUP);
      method.visitLdcInsn(i);
      load(invoke.operands().get(i));
      method.visitInsn(Opcodes.DASTORE);
    }
    method.visitMethodInsn(Opcodes.INVOKEINTERFACE, FUNCTION, "apply", "([D)D", true);
    method.visitJumpInsn(Opcodes.GOTO, done);
    method.visitLabel(skipped);
    method.visitLdcInsn(Double.NaN);
    method.visitLabel(done);
  }
}
