package dev.conjugo.internal.plugins.reports.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;

/** Escapes text for each output format. Control characters become spaces. */
public final class Escape {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\ufffe\\uffff]");
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final List<String> GREEK_NAMES =
            List.of(("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu"
                            + " xi pi rho sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
                    .split(" ", -1));

    private Escape() {}

    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** For HTML and SVG, in content and in quoted attributes. */
    public static String xml(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    public static String markdown(String text) {
        return printable(text).replaceAll("[\\\\`*_\\[\\]<>|&~$!#]", "\\\\$0");
    }

    /** Greek letters and common signs become mathematics. Other scripts stay as they are, for XeLaTeX or LuaLaTeX. */
    public static String latex(String text) {
        return printable(text)
                .codePoints()
                .mapToObj(Escape::latex)
                .collect(joining())
                .replace("--", "-{}-")
                .replace("--", "-{}-")
                .replace("–", "--");
    }

    private static String latex(int character) {
        int greek = GREEK.indexOf(character);
        if (greek >= 0) {
            return "$\\" + GREEK_NAMES.get(greek) + "$";
        }
        return switch (character) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) character;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<', '>', '|' -> "$" + (char) character + "$";
            // After a line's \\, these would be read as its options.
            case '[', ']', '*' -> "{" + (char) character + "}";
            case '"' -> "\\texttt{\"}";
            case '−' -> "$-$";
            case '±' -> "$\\pm$";
            case '·' -> "$\\cdot$";
            case '≤' -> "$\\le$";
            case '≥' -> "$\\ge$";
            case '∞' -> "$\\infty$";
            case '‖' -> "$\\|$";
            case '′' -> "$'$";
            case '†' -> "$^\\dagger$";
            case '⁺' -> "$^+$";
            default ->
                character >= '₀' && character <= '₉' ? "$_" + (character - '₀') + "$" : Character.toString(character);
        };
    }
}
