package dev.conjugo.internal.study.schema;

import static dev.conjugo.internal.study.schema.Shapes.FLAG;
import static dev.conjugo.internal.study.schema.Shapes.SCALAR;
import static dev.conjugo.internal.study.schema.Shapes.anyOf;
import static dev.conjugo.internal.study.schema.Shapes.atLeast;
import static dev.conjugo.internal.study.schema.Shapes.closed;
import static dev.conjugo.internal.study.schema.Shapes.described;
import static dev.conjugo.internal.study.schema.Shapes.map;
import static dev.conjugo.internal.study.schema.Shapes.number;
import static dev.conjugo.internal.study.schema.Shapes.oneOrMore;
import static dev.conjugo.internal.study.schema.Shapes.ref;

import dev.conjugo.api.Kind;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.pipeline.SharedNames;
import dev.conjugo.internal.core.plugin.Preset;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.study.plan.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The schema of a study file under one installation. It knows names in lower case only, as editors complete them. */
public final class StudySchema {

    private static final Map<String, Object> NONE = map("enum", List.of(Pipeline.NONE, "no", "off", false));
    private static final Map<String, Object> SIZES = oneOrMore(atLeast("integer", 1));

    private final Registry registry;
    private final PartShapes parts;

    public StudySchema(Registry registry) {
        this.registry = registry;
        parts = new PartShapes(registry);
    }

    /** As maps, lists, texts, numbers and flags. */
    public Map<String, Object> toJson() {
        Map<String, Object> definitions = new LinkedHashMap<>();
        Pipeline.KINDS.forEach(kind -> definitions.put(kind.key(), parts.any(kind, Map.of())));
        definitions.put("method-name", methodName());
        definitions.put("method", method());
        definitions.put("start", start());
        definitions.put("bound", bound());
        definitions.put("problem", problem());
        Map<String, Object> schema =
                map("$schema", "http://json-schema.org/draft-07/schema#", "title", "Conjugo study");
        schema.putAll(closed(keys(), List.of("methods", "problems")));
        schema.put("definitions", definitions);
        return schema;
    }

    private Map<String, Object> keys() {
        return map(
                "defaults",
                described(
                        "The stages, such as the line search, for each method that does not set them itself or by its preset",
                        closed(stages(), List.of())),
                "methods",
                described(
                        "The methods to compare: a list of names, or a map from your labels to methods",
                        anyOf(
                                oneOrMore(ref("method-name")),
                                map("type", "object", "additionalProperties", ref("method")))),
                "problems",
                described("The problems on which every method is run", oneOrMore(ref("problem"))),
                "sizes",
                described(
                        "The numbers of variables, for each problem of variable size that has no sizes of its own",
                        SIZES),
                "starts",
                described(
                        "The starting points, for each problem that has no starts of its own", oneOrMore(ref("start"))),
                "stop",
                described("When a run ends. Setting any limit replaces the default, a cost of 200,000 + 100n", stop()),
                "trace",
                described("With true, each run writes a CSV file with one row for each iteration", FLAG),
                "timing",
                described(
                        "How runs are timed",
                        closed(
                                map(
                                        "warm-up",
                                                described(
                                                        "How many times the whole study is run before the timing begins",
                                                        atLeast("integer", 0)),
                                        "repeats",
                                                described(
                                                        "How many times each run is timed. The median is reported",
                                                        atLeast("integer", 1))),
                                List.of())),
                "report",
                described("Options of the report, such as the baseline method", report()),
                "format",
                described(
                        "The version of the file format. Conjugo writes this in a result folder's study.yaml",
                        map("type", "integer", "minimum", 1, "maximum", Study.FORMAT)),
                "versions",
                described(
                        "The versions of the software that ran the study. Conjugo writes this in a result folder's study.yaml",
                        map("type", "object", "additionalProperties", SCALAR)));
    }

    private Map<String, Object> stages() {
        return map(
                Kind.DIRECTION.key(),
                described("The formula for β, or another rule for the search direction", ref(Kind.DIRECTION.key())),
                Kind.PRECONDITIONER.key(),
                described("The preconditioner, or none", anyOf(NONE, ref(Kind.PRECONDITIONER.key()))),
                Kind.INITIAL_STEP.key(),
                described(
                        "The rule for the first step length that each line search tries", ref(Kind.INITIAL_STEP.key())),
                Kind.LINE_SEARCH.key(),
                described(
                        "The line search, which chooses the step length along the direction",
                        ref(Kind.LINE_SEARCH.key())),
                Kind.RESTART.key(),
                described(
                        "When to restart along −g: one rule, a list of rules of which any one suffices, or none",
                        oneOrMore(anyOf(NONE, ref(Kind.RESTART.key())))),
                Pipeline.SAFEGUARD,
                described(
                        "With true, the default, −g replaces a direction that is not a descent direction. With false, such a direction ends the run",
                        FLAG),
                Pipeline.ACCELERATE,
                described("With true, each step is rescaled after its line search, by Andrei's acceleration", FLAG),
                SharedNames.KEY,
                described(
                        "Named constants and expressions that every stage of the method may use",
                        map("type", "object", "additionalProperties", SCALAR)));
    }

    private Map<String, Object> preset() {
        Object[] presets = registry.presets().stream()
                .map(preset -> described(preset.summary(), map("const", preset.name())))
                .toArray();
        return presets.length == 0 ? map("not", Map.of()) : anyOf(presets);
    }

    private Map<String, Object> methodName() {
        List<Object> names = new ArrayList<>(List.of(preset()));
        names.addAll(parts.names(Kind.DIRECTION));
        names.addAll(parts.names(Kind.SOLVER));
        return anyOf(names.toArray());
    }

    private Map<String, Object> method() {
        Map<String, Object> keys = stages();
        keys.put(
                Preset.KIND,
                described("A complete, named method to start from. The other keys replace its stages", preset()));
        keys.put(
                Kind.SOLVER.key(),
                described(
                        "An optimiser with its own iteration, such as another library's, in place of all stages",
                        ref(Kind.SOLVER.key())));
        keys.put(
                "grid",
                described(
                        "Lists of values for stages or parameters. Each combination becomes a method",
                        map("type", "object")));
        keys.put(
                "from-grid",
                described(
                        "The grid and the values that this method came from. Conjugo writes this in a result folder's study.yaml",
                        closed(
                                map("method", SCALAR, "values", map("type", "object", "additionalProperties", SCALAR)),
                                List.of("method", "values"))));
        List<Object> shapes = new ArrayList<>(List.of(ref("method-name"), closed(keys, List.of())));
        // A direction's own keys may stand beside the other stages.
        Map<String, Object> beside = new LinkedHashMap<>();
        keys.keySet().forEach(key -> beside.put(key, map("$ref", "#/definitions/method/anyOf/1/properties/" + key)));
        shapes.addAll(parts.maps(Kind.DIRECTION, beside));
        return anyOf(shapes.toArray());
    }

    private static Map<String, Object> start() {
        Map<String, Object> values =
                map("type", "object", "minProperties", 1, "additionalProperties", number(map("type", "number")));
        // A map with none but a start's own keys must be valid as such.
        Map<String, Object> byName = described("A value for each unknown, by its name", values);
        byName.put(
                "not", map("propertyNames", map("enum", List.of("file", "scale", "perturb", "count", "seed", "from"))));
        return anyOf(
                byName,
                closed(
                        map(
                                "unknowns",
                                described(
                                        "Values by name. Use this form if the unknowns have names such as scale or seed",
                                        values)),
                        List.of("unknowns")),
                map("const", "standard"),
                oneOrMore(number(map("type", "number"))),
                closed(map("file", SCALAR), List.of("file")),
                closed(
                        map(
                                "scale",
                                        described(
                                                "Factors by which the start is multiplied. Each gives one starting point",
                                                oneOrMore(number(map("type", "number")))),
                                "perturb",
                                        described(
                                                "Each entry of the start moves at random by up to this times max(1, |entry|)",
                                                oneOrMore(number(map("type", "number", "exclusiveMinimum", 0)))),
                                "count", described("The number of perturbed starting points", atLeast("integer", 1)),
                                "seed",
                                        described(
                                                "The random seed of the first perturbed start. Each further start adds 1 to it",
                                                atLeast("integer", 0)),
                                "from",
                                        described(
                                                "The point to scale or perturb, in place of the standard start: a list that is repeated to fill x, or values by name",
                                                anyOf(oneOrMore(number(map("type", "number"))), byName))),
                        List.of()));
    }

    private static Map<String, Object> bound() {
        Map<String, Object> entry = anyOf(
                number(map("type", "number")),
                map("type", "string", "pattern", "^[-+−]?(\\.?([iI]nf(inity)?|INF)|∞)$"));
        Map<String, Object> byName = map("type", "object", "additionalProperties", entry);
        return anyOf(
                oneOrMore(entry),
                described("Bounds for some unknowns, by their names", byName),
                closed(map("unknowns", byName), List.of("unknowns")),
                closed(map("file", SCALAR), List.of("file")),
                described("A file that holds the bounds", map("type", "string", "pattern", "\\.[A-Za-z]\\w+$")));
    }

    private Map<String, Object> problem() {
        Map<String, Object> keys = map(
                "label", described("The name that the problem has in the results. For a suite, it is a prefix", SCALAR),
                "sizes", described("The numbers of variables at which the problem is run", SIZES),
                "starts",
                        described(
                                "The starting points. Each is a list that is repeated to fill x, values by name, or standard",
                                oneOrMore(ref("start"))),
                "start",
                        described(
                                "One starting point: a list that is repeated to fill x, or values by name",
                                ref("start")),
                "lower",
                        described(
                                "Lower bounds: one number, a list that is repeated to fill x, values by name, or a file. -inf means no bound",
                                ref("bound")),
                "upper",
                        described(
                                "Upper bounds: one number, a list that is repeated to fill x, values by name, or a file. inf means no bound",
                                ref("bound")));
        Map<String, Object> suite =
                map("suite", map("enum", List.copyOf(registry.suites().keySet())));
        suite.putAll(keys);
        Map<String, Object> shared = new LinkedHashMap<>();
        keys.keySet().forEach(key -> shared.put(key, map("$ref", "#/definitions/problem/anyOf/0/properties/" + key)));
        return anyOf(closed(suite, List.of("suite")), parts.any(Kind.PROBLEM, shared));
    }

    private static Map<String, Object> stop() {
        return closed(
                map(
                        "gradient",
                                described(
                                        "A run has converged when the gradient's norm is at most this. With auto, it must reach a local minimum, by tests that do not depend on units",
                                        anyOf(atLeast("number", 0), map("enum", List.of("auto")))),
                        "norm",
                                described(
                                        "The norm of the gradient in these tests. The default is inf",
                                        map("enum", List.of("inf", 2, "2"))),
                        "relative-gradient",
                                described(
                                        "A run has also converged when the gradient's norm is at most this times its norm at the start",
                                        atLeast("number", 0)),
                        "f-change",
                                described(
                                        "A run is also solved when a step changes f by at most this times the previous |f|",
                                        atLeast("number", 0)),
                        "when",
                                described(
                                        "A run is also solved when this condition holds after a step, as in norm(s) < 1e-8",
                                        ref(Kind.RESTART.key())),
                        "iterations", described("The largest number of iterations in a run", atLeast("integer", 0)),
                        "evaluations",
                                described("The largest number of evaluations of f in a run", atLeast("integer", 1)),
                        "seconds", described("The longest time for a run, in seconds", atLeast("number", 0)),
                        "cost",
                                described(
                                        "The largest cost of a run, where each evaluation of f costs 1 and each gradient costs 2",
                                        atLeast("integer", 0)),
                        "cost-per-variable",
                                described(
                                        "This much is added to the limit on cost for each variable",
                                        atLeast("number", 0))),
                List.of());
    }

    private Map<String, Object> report() {
        Map<String, Object> options = new LinkedHashMap<>();
        parts.parts(Kind.REPORT)
                .forEach(part ->
                        part.parameters().forEach(parameter -> options.put(parameter.name(), Shapes.of(parameter))));
        return closed(options, List.of());
    }
}
