package org.ligament.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ligament.common.InputException;

/**
 * Recursive descent. From loosest to tightest: one comparison, sums, products, signs, powers.
 * Powers group to the right.
 */
final class Parser {
  static final int MAX_LENGTH = 200_000;
  static final int MAX_NESTING = 100;

  static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
  private static final Pattern QUOTED_NAME = Pattern.compile("`([^`]+)`");
  private static final Pattern LABEL = Pattern.compile("\\s*+(" + PLAIN_NAME + ")\\s*+=(?!=)");
  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?");
  private static final Map<String, Operation> SUMS =
      Map.of("+", Operation.ADD, "-", Operation.SUBTRACT);
  private static final Map<String, Operation> PRODUCTS =
      Map.of("*", Operation.MULTIPLY, "/", Operation.DIVIDE);
  private static final int LONGEST_NAME = 500;
  private static final int QUOTED_CONTEXT = 20;

  private final String text;
  private int position;
  private int nesting;

  private Parser(String text) {
    this.text = text;
  }

  static Node parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new InputException("an expression may have at most " + MAX_LENGTH + " characters.");
    }
    Parser parser = new Parser(text);
    Node tree = parser.comparison();
    if (!parser.next().isEmpty()) {
      throw parser.error(
          switch (parser.next()) {
            case "," -> "a comma only separates arguments; write decimals with a point";
            case "%" -> "write a fraction, not a percentage";
            case "<", ">" -> "comparisons cannot be chained; multiply them instead";
            default -> "expected an operator (+ - * / ^)";
          });
    }
    return tree;
  }

  private Node comparison() {
    Node left = sum();
    if (take("<=")) {
      return operator(Operation.LESS_OR_EQUAL, left, sum());
    } else if (take(">=")) {
      return operator(Operation.LESS_OR_EQUAL, sum(), left);
    } else if (take("==")) {
      return operator(Operation.EQUAL, left, sum());
    } else if (take("!=")) {
      return operator(Operation.NOT_EQUAL, left, sum());
    } else if (take("<")) {
      return operator(Operation.LESS, left, sum());
    } else if (take(">")) {
      return operator(Operation.LESS, sum(), left);
    }
    return left;
  }

  private Node sum() {
    return chain(SUMS, () -> chain(PRODUCTS, this::signed));
  }

  private Node chain(Map<String, Operation> operators, Supplier<Node> operand) {
    List<Node> operands = new ArrayList<>(List.of(operand.get()));
    List<Operation> joints = new ArrayList<>();
    for (Operation joint = operators.get(next()); joint != null; joint = operators.get(next())) {
      if (text.startsWith("**", position)) {
        throw error("write a power as ^, not **");
      }
      position++;
      joints.add(joint);
      operands.add(operand.get());
    }
    return joints.isEmpty() ? operands.get(0) : new Node.Chain(operands, joints);
  }

  private Node signed() {
    if (++nesting > MAX_NESTING) {
      throw error("nested more than " + MAX_NESTING + " deep");
    }
    Node node;
    if (take("-")) {
      node = operator(Operation.NEGATE, signed());
    } else if (take("+")) {
      node = signed();
    } else {
      Node base = atom();
      node = take("^") ? operator(Operation.POWER, base, signed()) : base;
    }
    nesting--;
    return node;
  }

  private Node atom() {
    if (take("(")) {
      Node inner = comparison();
      close();
      return inner;
    }
    Matcher matcher = NUMBER.matcher(text).region(position, text.length());
    if (matcher.lookingAt()) {
      double value = Double.parseDouble(matcher.group());
      if (Double.isInfinite(value)) {
        throw error("the number is too large");
      }
      position = matcher.end();
      return new Node.Literal(value);
    }
    String name;
    if (matcher.usePattern(PLAIN_NAME).lookingAt()) {
      name = matcher.group();
    } else if (matcher.usePattern(QUOTED_NAME).lookingAt()) {
      name = matcher.group(1);
    } else {
      throw error("expected a number, a name or \"(\"");
    }
    if (name.length() > LONGEST_NAME) {
      throw error("a name may have at most " + LONGEST_NAME + " characters");
    }
    position = matcher.end();
    if (take("(")) {
      return call(name);
    }
    return name.equals("pi") ? new Node.Literal(Math.PI) : new Node.Name(name);
  }

  private Node call(String name) {
    List<Node> arguments = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    if (!next().equals(")")) {
      do {
        Matcher label = LABEL.matcher(text).region(position, text.length());
        if (label.lookingAt()) {
          labels.add(label.group(1));
          position = label.end();
        } else if (!labels.isEmpty()) {
          throw error("after a named argument, the rest need names too (to compare, write ==)");
        }
        arguments.add(comparison());
      } while (take(","));
    }
    close();
    return new Node.Call(name, arguments, labels);
  }

  private void close() {
    if (!take(")")) {
      throw error("expected \")\"");
    }
  }

  private static Node operator(Operation operation, Node... operands) {
    return new Node.Operator(operation, List.of(operands));
  }

  /** Skips blanks and gives the next character, or nothing at the end. */
  private String next() {
    while (position < text.length() && isBlank(text.charAt(position))) {
      position++;
    }
    return text.substring(position, Math.min(position + 1, text.length()));
  }

  private static boolean isBlank(char character) {
    return Character.isWhitespace(character) || Character.isSpaceChar(character);
  }

  private boolean take(String symbol) {
    if (next().isEmpty() || !text.startsWith(symbol, position)) {
      return false;
    }
    position += symbol.length();
    return true;
  }

  private InputException error(String cause) {
    String rest = text.substring(position, Math.min(text.length(), position + QUOTED_CONTEXT));
    String where =
        rest.isEmpty() ? "its end" : "character " + (position + 1) + ", \"" + rest + "\"";
    return new InputException("cannot read the expression at " + where + ": " + cause + ".");
  }
}
