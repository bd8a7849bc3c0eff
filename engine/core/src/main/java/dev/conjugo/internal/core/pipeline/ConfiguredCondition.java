package dev.conjugo.internal.core.pipeline;

import dev.conjugo.api.Kind;
import dev.conjugo.api.RestartRule;
import dev.conjugo.internal.core.plugin.Registry;
import dev.conjugo.internal.core.solve.PartInstance;
import dev.conjugo.internal.core.solve.StopCondition;
import dev.conjugo.internal.core.step.StepProducts;
import dev.conjugo.internal.input.InputException;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.kernel.InnerProducts;
import org.slf4j.LoggerFactory;

/** A stop condition that an installed restart rule provides. */
record ConfiguredCondition(ConfiguredPart part) implements StopCondition {
    static ConfiguredCondition read(Node node, Registry registry) {
        if (node instanceof Node.Sequence) {
            throw node.error("'when' takes one condition. Join several with 'or'");
        }
        ConfiguredCondition condition = new ConfiguredCondition(readPart(node, registry));
        // One made-up step finds most rules that need a new direction, before anything runs.
        StepProducts step = new StepProducts(1, 0);
        step.record(1, 0, 1, new InnerProducts(), 1, -1, 1);
        try {
            StopCondition.holds(condition.create().instance(), step);
        } catch (NoProposalException needed) {
            throw node.error("the rule '" + condition.part.name() + "' " + needed.getMessage());
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError broken) {
            // If it fails on real steps too, each run will say so.
            LoggerFactory.getLogger(ConfiguredCondition.class)
                    .debug("A stop condition failed on a made-up step", broken);
        }
        return condition;
    }

    private static ConfiguredPart readPart(Node node, Registry registry) {
        try {
            return new PartReader(registry).read(Kind.RESTART, node);
        } catch (InputException mistake) {
            throw new InputException(
                    String.valueOf(mistake.getMessage()).replaceFirst("the restart('s)? ", "the stop condition$1 "));
        }
    }

    @Override
    public PartInstance<RestartRule> create() {
        PartInstance<RestartRule> rule = part.create(RestartRule.class);
        return new PartInstance<>(rule.instance(), rule.name(), rule.description() + ", as 'when',", true);
    }
}
