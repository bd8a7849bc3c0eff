package dev.conjugo.internal.study.file;

import dev.conjugo.api.ArgumentException;
import dev.conjugo.api.Kind;
import dev.conjugo.api.Part;
import dev.conjugo.api.Problem;
import dev.conjugo.api.ProblemSet;
import dev.conjugo.api.Sizes;
import dev.conjugo.internal.core.bounds.Bounds;
import dev.conjugo.internal.core.pipeline.BoundSide;
import dev.conjugo.internal.core.pipeline.ConfiguredPart;
import dev.conjugo.internal.core.pipeline.PartReader;
import dev.conjugo.internal.core.pipeline.PluginException;
import dev.conjugo.internal.core.plugin.InstalledPart;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.plugin.VariableNames;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import dev.conjugo.internal.study.plan.Case;
import dev.conjugo.internal.study.plan.GivenBounds;
import dev.conjugo.internal.study.plan.InputFiles;
import dev.conjugo.internal.study.plan.ProblemEntry;
import dev.conjugo.internal.study.plan.ProblemIdentity;
import dev.conjugo.internal.study.plan.Start;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Expands the entries under {@code problems} into cases. */
final class ProblemReader {
    static final String LABEL = "label";
    static final String SIZES = "sizes";
    static final String STARTS = "starts";

    static final List<String> BOUND_KEYS = List.of(BoundSide.LOWER.key(), BoundSide.UPPER.key());

    private static final String START = "start";
    private static final String SUITE = "suite";
    private static final List<String> ENTRY_KEYS =
            List.of(LABEL, SIZES, STARTS, START, BoundSide.LOWER.key(), BoundSide.UPPER.key());
    private static final int DEFAULT_SIZE = 1000;
    /** The engine's six vectors, and the start while it is copied. */
    private static final long BYTES_PER_VARIABLE = 7L * Double.BYTES;

    private final Registry registry;
    private final PartReader parts;
    private final Optional<Node> studySizes;
    private final List<Node> studyStarts;
    private final StartReader startReader;
    private final InputFiles files;
    private final int mostCases;
    /** Where each row of the results comes from, by the columns that tell it from the others. */
    private final Map<List<Object>, Place> rows = new HashMap<>();

    /** For each name and cell of parameters, the first such problem's parameters with its files' hashes. */
    private final Map<List<String>, String> exactParameters = new HashMap<>();

    ProblemReader(Registry registry, Node.Mapping study, int mostCases, StartReader startReader, InputFiles files) {
        this.startReader = startReader;
        this.files = files;
        this.registry = registry;
        studySizes = study.find(SIZES);
        studyStarts = study.find(STARTS).map(StartReader::items).orElse(List.of());
        // Checks the study's starts, even if every problem has its own.
        startReader.read(studyStarts, StartReader.Target.NOT_KNOWN);
        this.mostCases = mostCases;
        parts = new PartReader(registry);
        studySizes.ifPresent(sizes -> nonEmpty(sizes, SIZES).forEach(ProblemReader::size));
    }

    List<ProblemEntry> read(Node problems) {
        return problems.list().stream().flatMap(this::entries).toList();
    }

    private Stream<ProblemEntry> entries(Node node) {
        Node.Mapping options = parts.asMap(Kind.PROBLEM, node);
        String label = options.find(LABEL).map(text -> text.text(LABEL)).orElse("");
        Optional<Node> suite = options.find(SUITE);
        if (suite.isEmpty() || options.find("name").isPresent()) {
            if (options.find("name").orElse(options) instanceof Node.Scalar word && isOnlyASuite(word.text())) {
                throw word.error("'" + word.text() + "' is a suite. Write {suite: " + word.text() + "}");
            }
            // A start that is a map is read here and never passed on, even if the part has a parameter called start.
            Node.Mapping forPart =
                    options.find(START).filter(Node.Mapping.class::isInstance).isPresent()
                            ? options.without(List.of(START))
                            : options;
            ConfiguredPart configured =
                    parts.read(parts.identify(Kind.PROBLEM, options, ENTRY_KEYS), forPart, ENTRY_KEYS);
            BoundsReader bounds = new BoundsReader(
                    options.without(boundKeysTakenBy(configured.installed().part())));
            return Stream.of(entry(configured, label, options, new Starts(starts(configured, options)), bounds, false));
        }
        options.without(List.of(SUITE)).allowing(ENTRY_KEYS, "a suite");
        Node.Mapping bare = new Node.Mapping(node.place(), List.of());
        List<ConfiguredPart> members = members(suite.get()).stream()
                .map(member -> parts.read(member, bare, List.of()))
                .toList();
        members.forEach(member -> refuseTakenBoundKeys(member, options));
        BoundsReader bounds = new BoundsReader(options);
        Starts starts = new Starts(starts(members.get(0), options));
        long scalable = members.stream()
                .flatMap(member -> problemsOf(member).stream())
                .filter(problem -> !problem.sizes().isFixed())
                .count();
        requireWithinRunLimit(
                scalable
                        * options.find(SIZES)
                                .or(() -> studySizes)
                                .map(sizes -> sizes.list().size())
                                .orElse(1)
                        * starts.forTarget(StartReader.Target.NOT_KNOWN).size(),
                options);
        return members.stream()
                .map(configured -> entry(
                        configured,
                        label.isEmpty() ? "" : label + "/" + configured.name(),
                        options,
                        starts,
                        bounds,
                        true));
    }

    /** A part's own parameter called lower or upper keeps its meaning. */
    static List<String> boundKeysTakenBy(Part<?> part) {
        return BOUND_KEYS.stream()
                .filter(key -> part.parameters().stream()
                        .anyMatch(parameter -> Names.fold(parameter.name()).equals(key)))
                .toList();
    }

    /** The written study has an entry for each member, where the key would set the parameter. */
    private static void refuseTakenBoundKeys(ConfiguredPart member, Node.Mapping suite) {
        for (String key : boundKeysTakenBy(member.installed().part())) {
            suite.find(key).ifPresent(node -> {
                throw node.error("the suite's problem '" + member.name() + "' has a parameter called '" + key
                        + "', so it cannot be given that bound. List the other problems one by one");
            });
        }
    }

    private boolean isOnlyASuite(String name) {
        return registry.find(Kind.PROBLEM, name).isEmpty() && registry.suites().containsKey(Names.fold(name));
    }

    private List<InstalledPart> members(Node suite) {
        String name = suite.text(SUITE);
        List<InstalledPart> members = registry.suites().get(Names.fold(name));
        if (members == null) {
            throw suite.error(registry.unknown(SUITE, name, registry.suites().keySet()));
        }
        for (InstalledPart absent : registry.displaced()) {
            if (absent.part().suites().contains(Names.fold(name))
                    && members.stream().anyMatch(member -> member.origin().equals(absent.origin()))) {
                suite.place()
                        .warn("the suite lacks its '" + absent.part().name() + "', as another plugin has that name");
            }
        }
        return members;
    }

    /** The starts of one entry. The members of a suite mostly have the same sizes, and then share them. */
    private final class Starts {
        private final List<Node> items;
        private final Map<StartReader.Target, List<Start>> byTarget = new HashMap<>();

        Starts(List<Node> items) {
            this.items = items;
        }

        List<Start> forTarget(StartReader.Target target) {
            return byTarget.computeIfAbsent(target, any -> startReader.read(items, target));
        }

        int defaultSize(Problem problem) {
            Sizes valid = problem.sizes();
            OptionalInt implied = valid.isFixed() ? OptionalInt.empty() : startReader.impliedSize(items, DEFAULT_SIZE);
            return implied.isPresent() && valid.allows(implied.getAsInt())
                    ? implied.getAsInt()
                    : valid.roundDown(problem.defaultSize().orElse(DEFAULT_SIZE));
        }
    }

    private ProblemEntry entry(
            ConfiguredPart configured,
            String label,
            Node.Mapping options,
            Starts written,
            BoundsReader boundsReader,
            boolean inSuite) {
        try {
            List<Problem> problems =
                    configured.create(ProblemSet.class).instance().problems();
            if (problems.isEmpty()) {
                throw options.error("the " + configured.installed() + " yields no problem");
            }
            boolean several = problems.size() > 1;
            Function<Problem, String> names = problem -> {
                String own = problem.name().orElse(configured.name());
                return label.isEmpty() ? own : several ? label + "/" + own : label;
            };
            List<List<Integer>> sizes = problems.stream()
                    .map(problem -> sizes(names.apply(problem), problem, options, inSuite || several, written))
                    .toList();
            StartReader.Target target = targetOf(problems, sizes, configured, options);
            List<Start> starts = written.forTarget(target);
            GivenBounds given = boundsReader.forTarget(target);
            List<ProblemIdentity> identities = ProblemIdentity.ofAll(configured, problems, files);
            List<Case> cases = new ArrayList<>();
            Set<Integer> chosenSizes = new LinkedHashSet<>();
            for (int i = 0; i < problems.size(); i++) {
                Problem problem = problems.get(i);
                if (!several || !problem.sizes().isFixed()) {
                    chosenSizes.addAll(sizes.get(i));
                }
                requireWithinRunLimit((long) sizes.get(i).size() * starts.size(), options);
                String name = names.apply(problem);
                ProblemIdentity identity = distinct(name, identities.get(i));
                for (int n : sizes.get(i)) {
                    List<String> unknowns = List.copyOf(problem.variableNames(n));
                    Bounds bounds = new BoundsCheck(name, problem, n, unknowns, given, boundsReader)
                            .against(ownBounds(problem, n, configured, options));
                    ProblemIdentity within = identity.within(given, unknowns);
                    starts.forEach(start -> cases.add(register(
                            new Case(
                                    name,
                                    configured,
                                    problem,
                                    within,
                                    n,
                                    unknowns,
                                    start,
                                    given,
                                    !bounds.isNone(),
                                    bounds.fullVectors()),
                            options)));
                }
            }
            return new ProblemEntry(configured, label, List.copyOf(chosenSizes), starts, given, cases);
        } catch (InputException mistake) {
            throw mistake;
        } catch (ArgumentException refused) {
            throw PartReader.locate(refused, configured.installed().part(), options);
        } catch (PluginException broken) {
            throw options.error(String.valueOf(broken.getMessage()));
        } catch (RuntimeException | LinkageError thrown) {
            throw options.error(String.valueOf(new PluginException(configured.installed(), thrown).getMessage()));
        }
    }

    private static Bounds ownBounds(Problem problem, int n, ConfiguredPart configured, Node entry) {
        double[] lower = problem.lowerBounds(n);
        double[] upper = problem.upperBounds(n);
        List<String> unknowns = problem.variableNames(n);
        try {
            return Bounds.of(lower, upper, n, unknowns);
        } catch (IllegalArgumentException invalid) {
            throw entry.error("in the " + configured.installed() + ", " + invalid.getMessage() + ". Tell its author");
        }
    }

    /** Checks each problem at each of its sizes. */
    private static StartReader.Target targetOf(
            List<Problem> problems, List<List<Integer>> sizes, ConfiguredPart configured, Node entry) {
        Set<List<String>> unknowns = new LinkedHashSet<>();
        for (int i = 0; i < problems.size(); i++) {
            for (int n : sizes.get(i)) {
                problems.get(i).checkSize(n);
                List<String> names = problems.get(i).variableNames(n);
                VariableNames.faultIn(names, n).ifPresent(fault -> {
                    throw entry.error("in the " + configured.installed() + ", " + fault + ". Tell its author");
                });
                unknowns.add(names);
            }
        }
        return new StartReader.Target(sizes.stream().flatMap(List::stream).collect(Collectors.toSet()), unknowns);
    }

    /** Two problems whose files have one name, in different folders, must not look alike in the results. */
    private ProblemIdentity distinct(String name, ProblemIdentity identity) {
        String first = exactParameters.putIfAbsent(List.of(name, identity.parameters()), identity.exactParameters());
        return first == null || first.equals(identity.exactParameters()) ? identity : identity.withExactParameters();
    }

    /** Sizes set for many problems at once pass over those whose size is fixed. */
    private List<Integer> sizes(String name, Problem problem, Node.Mapping options, boolean oneOfMany, Starts starts) {
        Sizes valid = problem.sizes();
        Optional<Node> own = options.find(SIZES).filter(node -> !(oneOfMany && valid.isFixed()));
        Optional<Node> given = valid.isFixed() ? own : own.or(() -> studySizes);
        if (given.isEmpty()) {
            return List.of(starts.defaultSize(problem));
        }
        List<Integer> sizes = new ArrayList<>();
        for (Node node : nonEmpty(given.get(), SIZES)) {
            int n = size(node);
            if (!valid.allows(n)) {
                throw node.error(name + " needs " + valid + ", not n = " + n + ". The nearest valid size is "
                        + nearest(valid, n));
            }
            sizes.add(n);
        }
        return sizes;
    }

    /** The smaller of two that are as near. */
    private static int nearest(Sizes valid, int n) {
        int below = valid.roundDown(n);
        return Math.max(below, valid.roundDown((int) Math.min(Integer.MAX_VALUE, 2L * n - below - 1)));
    }

    private static int size(Node node) {
        long n = Scalars.whole(node, "a size", 1, Integer.MAX_VALUE - 8);
        long heap = Runtime.getRuntime().maxMemory();
        if (n * BYTES_PER_VARIABLE > heap) {
            throw node.error("n = " + n + " needs about " + ((n * BYTES_PER_VARIABLE) >> 20) + " MB, and the heap has "
                    + (heap >> 20) + " MB. Set -Xmx in JAVA_OPTS");
        }
        return (int) n;
    }

    /** {@code start} is short for one pattern under {@code starts}, unless the part has a parameter of that name. */
    private List<Node> starts(ConfiguredPart configured, Node.Mapping options) {
        Optional<Node> single = options.find(START)
                .filter(node ->
                        node instanceof Node.Mapping || !configured.arguments().containsKey(START));
        Optional<Node> several = options.find(STARTS);
        if (single.isPresent() && several.isPresent()) {
            throw single.get().error("give 'start' or 'starts', not both");
        }
        return single.map(List::of).or(() -> several.map(StartReader::items)).orElse(studyStarts);
    }

    static List<Node> nonEmpty(Node node, String key) {
        if (node.list().isEmpty()) {
            throw node.error("'" + key + "' is empty");
        }
        return node.list();
    }

    private Case register(Case each, Node entry) {
        if (each.start().pattern().size() > each.n()) {
            throw entry.error("a start has " + each.start().pattern().size() + " entries, and " + each.label()
                    + " has n = " + each.n());
        }
        List<Object> row =
                List.of(each.label(), each.parameters(), each.n(), each.start().label());
        Place earlier = rows.put(row, entry.place());
        if (earlier != null) {
            throw entry.error(each.label() + " with n = " + each.n() + " and start '"
                    + each.start().label() + "' repeats a case from " + earlier
                    + ". Remove one, or give one a 'label'");
        }
        return each;
    }

    /** Before the cases are made, as they could fill the heap first. */
    private void requireWithinRunLimit(long more, Node entry) {
        if (rows.size() + more > mostCases) {
            throw entry.error(
                    "the study exceeds the limit on runs, which is 1,000,000 or one for each 2 KB of heap. With these methods it may have "
                            + mostCases + " cases");
        }
    }

    /** Empty for a part that is broken, which its own entry will report. */
    private static List<Problem> problemsOf(ConfiguredPart member) {
        try {
            return member.create(ProblemSet.class).instance().problems();
        } catch (RuntimeException | LinkageError broken) {
            return List.of();
        }
    }
}
