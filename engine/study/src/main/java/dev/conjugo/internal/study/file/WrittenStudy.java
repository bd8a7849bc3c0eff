package dev.conjugo.internal.study.file;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Report;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.YamlWriter;
import dev.conjugo.internal.study.plan.ContentHash;
import dev.conjugo.internal.study.plan.PointFile;
import dev.conjugo.internal.study.plan.Start;
import dev.conjugo.internal.study.plan.Study;
import dev.conjugo.internal.study.plan.Timing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A study as {@link StudyWriter} spells it. Reading one needs none of its plugins, so results outlive them. */
public record WrittenStudy(Node.Mapping root) {

    private static final List<String> CASE_KEYS =
            List.of(ProblemReader.LABEL, ProblemReader.SIZES, ProblemReader.STARTS);

    public static WrittenStudy read(Node node) {
        Node.Mapping root = node.mapping("a study");
        StudyReader.checkFormat(root.find(StudyReader.FORMAT)
                .orElseThrow(() -> root.error("has no 'format', so Conjugo did not write it")));
        return new WrittenStudy(migrated(root.allowing(StudyReader.KEYS, "a study")));
    }

    /**
     * Format 2 added keys, statuses and files to format 1, and changed the meaning of none. So only the number is raised, which
     * keeps a merge with newer runs from passing for an older folder.
     */
    private static Node.Mapping migrated(Node.Mapping root) {
        return root.with(StudyReader.FORMAT, YamlWriter.toNode(Study.FORMAT));
    }

    /** The pipelines by label. */
    public Map<String, Node.Mapping> methods() {
        Map<String, Node.Mapping> methods = new LinkedHashMap<>();
        section(StudyReader.METHODS)
                .entries()
                .forEach(entry -> methods.put(entry.key().text(), entry.value().mapping("a method")));
        return methods;
    }

    /** The methods as reports see them. */
    public List<Report.Method> describeMethods(Registry registry) {
        return DescribedMethod.all(section(StudyReader.METHODS), registry);
    }

    /** The problems' parts as reports see them. */
    public List<Report.UsedPart> describeProblems(Registry registry) {
        return DescribedPart.all(
                entries().stream()
                        .map(entry -> part(withoutBounds(entry, registry)))
                        .distinct()
                        .toList(),
                registry);
    }

    /** Only its declaration tells whether lower and upper are a part's own parameters. */
    private static Node.Mapping withoutBounds(Node.Mapping entry, Registry registry) {
        List<String> keys = new ArrayList<>(ProblemReader.BOUND_KEYS);
        keys.removeAll(registry.find(Kind.PROBLEM, part(entry).name())
                .map(installed -> ProblemReader.boundKeysTakenBy(installed.part()))
                .orElse(ProblemReader.BOUND_KEYS));
        return entry.without(keys);
    }

    /** The scaled and perturbed starts, by label. */
    public Map<String, Start> variedStarts() {
        Map<String, Start> starts = new HashMap<>();
        entries().stream()
                .flatMap(entry -> entry.find(ProblemReader.STARTS).stream())
                .flatMap(list -> list.list().stream())
                .filter(StartReader::isVaried)
                .flatMap(node -> new StartReader().read(List.of(node), StartReader.Target.NOT_KNOWN).stream())
                .forEach(start -> starts.put(start.label(), start));
        return starts;
    }

    /** What it was run with. */
    public Map<String, String> versions() {
        Map<String, String> versions = new LinkedHashMap<>();
        section(StudyReader.VERSIONS).entries().stream()
                .filter(entry -> entry.value() instanceof Node.Scalar version
                        && !version.text().isBlank())
                .forEach(entry -> versions.put(entry.key().text(), entry.value().text("a version")));
        return versions;
    }

    /** The names of the parts that labels stand for. */
    public Map<String, String> namesByLabel() {
        Map<String, String> names = new HashMap<>();
        entries()
                .forEach(entry -> entry.find(ProblemReader.LABEL)
                        .ifPresent(label -> names.put(
                                label.text(ProblemReader.LABEL), part(entry).name())));
        return names;
    }

    public String stopRule() {
        return YamlWriter.flow(section(StudyReader.STOP));
    }

    public boolean hasFairTimes() {
        return Timing.read(section(Timing.KEY)).isFair();
    }

    public WrittenStudy withReportOption(String key, String value) {
        Node option = new Node.Scalar(root.place(), value);
        return new WrittenStudy(
                root.with(StudyReader.REPORT, section(StudyReader.REPORT).with(key, option)));
    }

    /** Replaces each long start or pattern of bounds by a file. The function is given its text, and returns the file's name. */
    public WrittenStudy withLongPatternsIn(UnaryOperator<String> store) {
        List<Node> problems = entries().stream()
                .map(entry -> withBoundsInFiles(entry, store))
                .<Node>map(entry -> entry.find(ProblemReader.STARTS)
                        .map(starts -> entry.with(
                                ProblemReader.STARTS,
                                new Node.Sequence(
                                        starts.place(),
                                        starts.list().stream()
                                                .map(start -> movedToFile(start, store))
                                                .toList())))
                        .orElse(entry))
                .toList();
        return new WrittenStudy(root.with(StudyReader.PROBLEMS, new Node.Sequence(root.place(), problems)));
    }

    private static Node.Mapping withBoundsInFiles(Node.Mapping entry, UnaryOperator<String> store) {
        return new Node.Mapping(
                entry.place(),
                entry.entries().stream()
                        .map(each -> ProblemReader.BOUND_KEYS.stream().anyMatch(each::is)
                                ? new Node.Entry(each.key(), movedToFile(each.value(), store))
                                : each)
                        .toList());
    }

    private static Node movedToFile(Node pattern, UnaryOperator<String> store) {
        return pattern instanceof Node.Mapping map
                        && map.find(Start.NUMBERS).orElse(null) instanceof Node.Scalar numbers
                        && PointFile.isText(numbers.text())
                ? YamlWriter.toNode(Map.of(Start.FILE, store.apply(numbers.text())))
                : pattern;
    }

    /** Every single value in it, at any depth. */
    public Stream<Node.Scalar> values() {
        return valuesIn(root);
    }

    private static Stream<Node.Scalar> valuesIn(Node node) {
        if (node instanceof Node.Mapping map) {
            return map.entries().stream().flatMap(entry -> valuesIn(entry.value()));
        }
        return node instanceof Node.Scalar value
                ? Stream.of(value)
                : node.list().stream().flatMap(WrittenStudy::valuesIn);
    }

    /** The methods and cases of both. Where their report options differ, this study's win. */
    public WrittenStudy merge(WrittenStudy other) {
        if (!stopRule().equals(other.stopRule())) {
            throw other.section(StudyReader.STOP)
                    .error("this stop rule differs from that at "
                            + section(StudyReader.STOP).place() + ", so the runs cannot be compared");
        }
        Map<String, Node.Mapping> ours = methods();
        List<Node.Entry> methods = new ArrayList<>(section(StudyReader.METHODS).entries());
        for (Node.Entry theirs : other.section(StudyReader.METHODS).entries()) {
            Node.Mapping same = ours.get(theirs.key().text());
            if (same == null) {
                methods.add(theirs);
            } else if (!YamlWriter.flow(same).equals(YamlWriter.flow(theirs.value()))) {
                throw theirs.key()
                        .error("the label '" + theirs.key().text() + "' stands for another pipeline at " + same.place()
                                + ". Give one of them another label, and run it again");
            }
        }
        Map<String, Set<String>> ourCases = casesByLook();
        other.casesByLook().forEach((look, theirs) -> {
            if (ourCases.containsKey(look) && Collections.disjoint(ourCases.get(look), theirs)) {
                throw other.root.error(
                        "a case here has another file or long start than in the study before it, and the results"
                                + " would show them as one: " + look
                                + ". Give one of them a 'label', and run it again");
            }
        });
        Map<String, Node> cases = new LinkedHashMap<>();
        Stream.concat(entries().stream(), other.entries().stream())
                .flatMap(entry -> split(entry, ProblemReader.SIZES))
                .flatMap(entry -> split(entry, ProblemReader.STARTS))
                .forEach(entry -> cases.putIfAbsent(YamlWriter.flow(entry), entry));
        return new WrittenStudy(root.with(StudyReader.METHODS, new Node.Mapping(root.place(), methods))
                .with(StudyReader.PROBLEMS, new Node.Sequence(root.place(), List.copyOf(cases.values())))
                .with(StudyReader.VERSIONS, union(other, StudyReader.VERSIONS))
                .with(StudyReader.REPORT, union(other, StudyReader.REPORT))
                .with(Timing.KEY, (other.hasFairTimes() ? this : other).section(Timing.KEY)));
    }

    /** Each case in full, under what the results show of it. That is a file's name, and only the ordinal of a long start. */
    private Map<String, Set<String>> casesByLook() {
        Map<String, Set<String>> cases = new HashMap<>();
        entries().stream().flatMap(entry -> split(entry, ProblemReader.SIZES)).forEach(entry -> {
            String problem = YamlWriter.flow(entry.without(List.of(ProblemReader.STARTS)));
            List<Node> starts = entry.find(ProblemReader.STARTS).map(Node::list).orElse(List.of());
            for (int i = 0; i < starts.size(); i++) {
                String look = problem.replaceAll("inputs/" + ContentHash.FORM + "/", "") + " from "
                        + StartReader.labelOf(starts.get(i), i + 1);
                cases.computeIfAbsent(look, any -> new HashSet<>()).add(problem + YamlWriter.flow(starts.get(i)));
            }
        });
        return cases;
    }

    private Node.Mapping union(WrittenStudy other, String key) {
        Node.Mapping union = other.section(key);
        for (Node.Entry entry : section(key).entries()) {
            union = union.with(entry.key().text(), entry.value());
        }
        return union;
    }

    /** One entry for each item under the key, so that the cases which two studies share can be told. */
    private static Stream<Node.Mapping> split(Node.Mapping entry, String key) {
        return entry.find(key)
                .map(items -> items.list().stream()
                        .map(item -> entry.with(key, new Node.Sequence(item.place(), List.of(item)))))
                .orElse(Stream.of(entry));
    }

    private static WrittenPart part(Node.Mapping entry) {
        return WrittenPart.read(Kind.PROBLEM, entry.without(CASE_KEYS));
    }

    private List<Node.Mapping> entries() {
        return root.find(StudyReader.PROBLEMS).stream()
                .flatMap(node -> node.list().stream())
                .map(entry -> entry.mapping("a problem"))
                .toList();
    }

    private Node.Mapping section(String key) {
        return root.find(key).map(node -> node.mapping(key)).orElse(new Node.Mapping(root.place(), List.of()));
    }
}
