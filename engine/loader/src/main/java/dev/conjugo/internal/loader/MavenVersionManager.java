package dev.conjugo.internal.loader;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.pf4j.DefaultVersionManager;

/** Versions in Maven's order. PF4J's own manager reads only those of three parts, and no qualifier in a constraint. */
final class MavenVersionManager extends DefaultVersionManager {
    private static final Pattern COMPARISON = Pattern.compile("([<>]=?|!=|=?)\\s*(\\d[\\w.+-]*)");
    /** Ranges that have no operator, such as 1.2, 1.x and 1.0-2.0. */
    private static final Pattern RANGE = Pattern.compile("\\d+(\\.\\d+)?|.*\\.[xX]|[\\d.]+-[\\d.]+");

    @Override
    public int compareVersions(String one, String other) {
        return new ComparableVersion(one).compareTo(new ComparableVersion(other));
    }

    @Override
    public boolean checkVersionConstraint(String version, String constraint) {
        if (constraint.contains("(")) {
            return meetsRange(version, constraint);
        }
        return Stream.of(constraint.split("\\|+"))
                .anyMatch(terms -> Stream.of(terms.split("&+")).allMatch(term -> meets(version, term.strip())));
    }

    private boolean meets(String version, String term) {
        Matcher comparison = COMPARISON.matcher(term);
        if (!comparison.matches() || RANGE.matcher(term).matches()) {
            return meetsRange(version, term);
        }
        int order = compareVersions(version, comparison.group(2));
        String operator = comparison.group(1);
        return operator.equals("!=")
                ? order != 0
                : (operator.isEmpty() ? "=" : operator).contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    /** PF4J reads the ranges, such as 1.* and ^1.2, and is given the version's first three numbers. */
    private boolean meetsRange(String version, String range) {
        String padded = version.replaceFirst("[^\\d.].*|\\.\\D.*", "") + ".0.0";
        return super.checkVersionConstraint(padded.replaceFirst("(\\d+\\.\\d+\\.\\d+).*", "$1"), range);
    }
}
