/**
 * The interfaces that a Conjugo plugin implements. A plugin adds <em>parts</em>, such as β formulas, line searches and
 * test problems, which a study then uses by name. A <em>study</em> is a YAML file that runs several methods on several
 * problems, and a <em>run</em> is one method on one problem from one start.
 *
 * <p>Begin with {@link dev.conjugo.api.PartProvider}, which shows a whole plugin. Then read the interface of your part:
 *
 * <ul>
 *   <li>A search direction is a {@link dev.conjugo.api.BetaFormula}, a {@link dev.conjugo.api.DirectionRule} or a
 *       {@link dev.conjugo.api.VectorDirection}.
 *   <li>The other stages of an iteration are {@link dev.conjugo.api.Preconditioner},
 *       {@link dev.conjugo.api.RestartRule}, {@link dev.conjugo.api.InitialStep} and
 *       {@link dev.conjugo.api.LineSearch}.
 *   <li>A test function is a {@link dev.conjugo.api.Problem}, and an optimiser with its own loop is a
 *       {@link dev.conjugo.api.Solver}.
 *   <li>A {@link dev.conjugo.api.Report} presents a study's results, and an {@link dev.conjugo.api.Executor} decides
 *       where its runs take place.
 * </ul>
 *
 * <p><b>Notation.</b> g is the gradient at the new point, and gp is the gradient at the previous one. The step between
 * them is s = αd, where d is the previous direction and α is the step length. y is g − gp. Along a direction,
 * φ(α) = f(x + αd). n is the number of variables.
 *
 * <p><b>Threads and state.</b> Each run gets its own instance of each stage from the part's factory, and calls it from
 * one thread, so the instance may keep state. A {@link dev.conjugo.api.Problem} and a
 * {@linkplain dev.conjugo.api.Part.Builder#stateless stateless} part are shared between threads. An object or array
 * that the engine passes to a method is valid only until that method returns.
 *
 * <p><b>Errors.</b> If a stage or an objective throws, its run ends as {@link dev.conjugo.api.Status#ERROR}, and the
 * study goes on. No argument or result may be null.
 *
 * <p><b>Compatibility.</b> Everything in this package stays in every later version. Interfaces may gain default
 * methods, and enums may gain constants, so give a switch over one of them a default branch.
 */
@NullMarked
package dev.conjugo.api;

import org.jspecify.annotations.NullMarked;
