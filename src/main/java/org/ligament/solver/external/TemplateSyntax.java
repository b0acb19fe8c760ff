package org.ligament.solver.external;

/**
 * How templates are read and their numbers written.
 *
 * @param dakota whether placeholders are written {@code {name}} rather than {@code ${name}}
 * @param numberWidth the most characters that the solver reads of one number
 */
public record TemplateSyntax(boolean dakota, int numberWidth) {
  public static final TemplateSyntax DEFAULT =
      new TemplateSyntax(false, NumberFormat.DEFAULT_LONGEST);

  String opening() {
    return dakota ? "{" : "${";
  }

  /** Before an opening, this character makes it plain text. */
  char escape() {
    return dakota ? '\\' : '$';
  }
}
