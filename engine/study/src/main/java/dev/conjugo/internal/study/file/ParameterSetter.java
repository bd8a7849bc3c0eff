package dev.conjugo.internal.study.file;

import static java.util.stream.Collectors.joining;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.internal.core.pipeline.PartReader;
import dev.conjugo.internal.core.pipeline.Pipeline;
import dev.conjugo.internal.core.pipeline.PipelineReader;
import dev.conjugo.internal.core.pipeline.SharedNames;
import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.yaml.Node;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Sets a parameter that a grid names, in whichever of a method's stages has it. */
record ParameterSetter(PipelineReader pipelines, PartReader parts) {

    /**
     * A value that can be set.
     *
     * @param item which of the stage's parts, as a restart may be a list
     * @param path within that part: a parameter, or a table and its key
     */
    private record Slot(Kind kind, int item, String part, List<String> path) {
        /** The stage, the part's name and the table's name may each be left out. */
        boolean isMeantBy(List<String> words) {
            List<String> folded = words.stream().map(Names::fold).toList();
            List<String> before = new ArrayList<>(List.of(kind.key(), part));
            before.addAll(path.subList(0, path.size() - 1));
            Iterator<String> optional = before.iterator();
            return folded.get(folded.size() - 1).equals(Names.fold(path.get(path.size() - 1)))
                    && folded.subList(0, folded.size() - 1).stream().allMatch(word -> skipPast(optional, word));
        }

        private static boolean skipPast(Iterator<String> words, String wanted) {
            while (words.hasNext()) {
                if (words.next().equals(wanted)) {
                    return true;
                }
            }
            return false;
        }

        String name(boolean withPart) {
            return kind.key() + "." + (withPart ? part + "." : "") + String.join(".", path);
        }
    }

    Node.Mapping set(Node.Mapping method, Axis axis, Node value) {
        if (axis.isLaterKey() && slots(method).stream().noneMatch(slot -> slot.isMeantBy(axis.path()))) {
            return method.with(axis.name(), value);
        }
        String name = axis.path().get(axis.path().size() - 1);
        boolean mayBeShared = axis.path().size() == 1 || axis.name().equals(SharedNames.KEY + "." + name);
        if (mayBeShared && pipelines.sharedNames(method).contains(name)) {
            return setShared(method, name, value);
        }
        return set(method, find(method, axis), value);
    }

    /** A {@code where} that stands beside a direction's own keys is both the method's and the direction's. */
    private Node.Mapping setShared(Node.Mapping method, String name, Node value) {
        List<Node.Entry> before = SharedNames.entriesOf(method);
        List<Node.Entry> after = new ArrayList<>(before);
        Node.Entry changed = new Node.Entry(new Node.Scalar(value.place(), name), value);
        after.replaceAll(entry -> entry.key().text().equals(name) ? changed : entry);
        if (!after.contains(changed)) {
            after.add(changed);
        }
        Node.Mapping varied = method.with(SharedNames.KEY, new Node.Mapping(method.place(), after));
        boolean isDirectionsToo = method.find(Kind.DIRECTION.key()).orElse(null) instanceof Node.Mapping direction
                && direction.find(SharedNames.KEY).orElse(null) instanceof Node.Mapping own
                && own.entries().stream().anyMatch(entry -> entry.key().text().equals(name) && before.contains(entry));
        return isDirectionsToo
                ? set(varied, new Slot(Kind.DIRECTION, 0, "", List.of(SharedNames.KEY, name)), value)
                : varied;
    }

    private Node.Mapping set(Node.Mapping method, Slot slot, Node value) {
        List<Node> items = new ArrayList<>(pipelines.written(slot.kind, method));
        items.set(slot.item, Overrides.set(parts.asMap(slot.kind, items.get(slot.item)), slot.path, value));
        return method.with(slot.kind.key(), items.size() == 1 ? items.get(0) : new Node.Sequence(value.place(), items));
    }

    private Slot find(Node.Mapping method, Axis axis) {
        List<Slot> all = slots(method);
        List<Slot> meant =
                all.stream().filter(slot -> slot.isMeantBy(axis.path())).toList();
        if (meant.isEmpty()) {
            Stream<String> parameters = all.stream()
                    .map(slot -> axis.path().size() > 1 ? slot.name(false) : slot.path.get(slot.path.size() - 1));
            List<String> valid = Stream.of(
                            parameters, pipelines.sharedNames(method).stream(), PipelineReader.KEYS.stream())
                    .flatMap(names -> names)
                    .distinct()
                    .toList();
            throw axis.key()
                    .error("the grid varies '" + axis.name() + "', which is neither a stage nor a parameter of "
                            + describe(method) + "." + Names.advice(axis.name(), valid));
        }
        // Names in a table may differ in letter case alone.
        List<Slot> exact = meant.stream()
                .filter(slot -> slot.path.contains(axis.path().get(axis.path().size() - 1)))
                .toList();
        if (meant.size() > 1 && exact.size() != 1) {
            throw axis.key()
                    .error("'" + axis.name() + "' has " + meant.size() + " meanings. Write "
                            + meant.stream()
                                    .map(slot -> slot.name(slot.kind == Kind.RESTART))
                                    .distinct()
                                    .collect(joining(" or ")));
        }
        return (meant.size() > 1 ? exact : meant).get(0);
    }

    private List<Slot> slots(Node.Mapping method) {
        return Pipeline.KINDS.stream()
                .flatMap(kind -> slots(kind, pipelines.written(kind, method)))
                .toList();
    }

    private Stream<Slot> slots(Kind kind, List<Node> items) {
        List<Slot> slots = new ArrayList<>();
        for (int item = 0; item < items.size(); item++) {
            Node.Mapping written = parts.asMap(kind, items.get(item));
            Part<?> part = parts.identify(kind, written, List.of()).part();
            for (Parameter<?> parameter : part.parameters()) {
                slots.add(new Slot(kind, item, part.name(), List.of(parameter.name())));
                if (written.find(parameter.name()).orElse(null) instanceof Node.Mapping table) {
                    for (Node.Entry entry : table.entries()) {
                        slots.add(new Slot(
                                kind,
                                item,
                                part.name(),
                                List.of(parameter.name(), entry.key().text())));
                    }
                }
            }
        }
        return slots.stream();
    }

    private String describe(Node.Mapping method) {
        return Pipeline.KINDS.stream()
                .flatMap(kind -> pipelines.written(kind, method).stream()
                        .map(node -> parts.identify(kind, parts.asMap(kind, node), List.of())
                                .part()
                                .name()))
                .collect(joining(", "));
    }
}
