package dev.conjugo.api;

import java.util.List;
import org.pf4j.ExtensionPoint;

/**
 * The entry point of a plugin, which tells Conjugo what {@linkplain Part parts} the plugin offers. Implement it in a
 * public class that has a public constructor without arguments, and annotate the class with PF4J's {@code @Extension}.
 * This plugin adds one β formula:
 *
 * <pre><code>
 * import static dev.conjugo.api.Vec.*;
 *
 * import dev.conjugo.api.*;
 * import java.util.List;
 * import org.pf4j.Extension;
 *
 * &#64;Extension
 * public final class MyParts implements PartProvider {
 *     &#64;Override
 *     public List&lt;Part&lt;?&gt;&gt; parts() {
 *         return List.of(Part.of(BetaFormula.class, "my-hs", "The β of Hestenes and Stiefel")
 *                 .formula("dot(g, y)/dot(d, y)")
 *                 .stateless(step -&gt; step.dot(G, Y) / step.dot(D, Y)));
 *     }
 * }
 * </code></pre>
 *
 * <p>The command {@code conjugo new-plugin my-beta} writes a Maven project that builds such a class into a plugin jar.
 */
public interface PartProvider extends ExtensionPoint {
    /**
     * Returns the plugin's parts. Conjugo calls this once, when it loads the plugin, so leave costly work until a part
     * is used.
     */
    List<Part<?>> parts();
}
