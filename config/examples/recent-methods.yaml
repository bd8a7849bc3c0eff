# Published methods, typed in full without Java: direction, restart rule, first trial step, line search and stop rule.
# docs/typed-methods.md explains the notation. The formulas follow public code, and have not been checked against the papers.
methods:
  # Jiang et al. 2022. The direction and the line search use the same σ, so it is defined once, under 'where'.
  jiang:
    where:
      sigma: 0.1
      lambda: "|g'd|/(‖g‖‖d‖)"
      b: "g'y/(‖gp‖² - sigma*gp'd)"
      theta: "0.4*g'gp/‖gp‖²"
    direction: "-g + (1 - lambda)*max(0, min(b, dy))*d - lambda*theta*gp"
    initial-step: "gp's/g'dnew"
    line-search: {name: wolfe-bisection, delta: 0.01, sigma: sigma}

  # Andrei 2013: a three-term direction with Powell's restart rule and Andrei's acceleration.
  andrei:
    direction:
      formula: "-g_{k+1} - delta*s_k - eta*y_k"
      where:
        eta: "s_k^T g_{k+1}/y_k^T s_k"
        delta: "(1 + ‖y_k‖²/y_k^T s_k)*eta - y_k^T g_{k+1}/y_k^T s_k"
    restart: "|g_{k+1}^T g_k| > 0.2*‖g_{k+1}‖²"
    initial-step: "‖s‖/‖dnew‖"
    line-search: {name: wolfe, delta: 1.0e-4, sigma: 0.8}
    accelerate: true

  # Yuan, Wei and Lu 2017: their line search, which is also bundled as yuan-wei-lu. We chose the constants.
  yuan-wei-lu:
    where: {delta: 0.1, delta1: 0.05, sigma: 0.2}
    direction: prp
    line-search:
      decrease: "phi <= phi0 + delta*alpha*dphi0 + alpha*min(-delta1*dphi0, delta*alpha*‖d‖²/2)"
      curvature: "dphi >= sigma*dphi0 + min(-delta1*dphi0, delta*alpha*‖d‖²)"

  # Birgin and Martínez 2001: the spectral Perry direction, with a restart rule that tests the new direction, dnew.
  birgin-martinez:
    where: {theta: "s's/s'y"}
    direction: {formula: "-theta*g + (theta*y - s)'g/s'y*s", restart-to: "-theta*g"}
    restart: "g'dnew > -1e-3*‖g‖‖dnew‖"
    initial-step: "if(k == 0, 1, ‖s‖/‖dnew‖)"
    line-search: {name: wolfe, delta: 1.0e-4, sigma: 0.5}

  # Birgin and Martínez's spectral Polak–Ribière direction. prev(theta, 1) is the previous iteration's θ.
  spectral-pr:
    where: {theta: "s's/s'y"}
    direction: {formula: "-theta*g + theta*g'y/(alpha*prev(theta, 1)*‖gp‖²)*s", restart-to: "-theta*g"}
    restart: "g'dnew > -1e-3*‖g‖‖dnew‖"
    initial-step: "if(k == 0, 1, ‖s‖/‖dnew‖)"
    line-search: {name: wolfe, delta: 1.0e-4, sigma: 0.5}

  # Shanno and Phua's CONMIN. st and yt are the vectors s and y at the last restart. H is the BFGS update of a scaled
  # identity by st and yt, and Hg and Hy are its products with g and y. Between restarts, the direction comes from
  # one more BFGS update of H, by the latest s and y.
  conmin:
    where:
      restarts: "k == 1 or |g'gp| >= 0.2*‖g‖² or prev(age, 0) >= n"
      age: "if(restarts, 1, prev(age, 0) + 1)"
      st: "if(restarts, s, prev(st, s))"
      yt: "if(restarts, y, prev(yt, y))"
      Hg: "(st'yt*g - yt'g*st - st'g*yt)/yt'yt + 2*st'g/st'yt*st"
      Hy: "(st'yt*y - yt'y*st - st'y*yt)/yt'yt + 2*st'y/st'yt*st"
      a: "s'g/s'y"
    direction: "if(restarts, -Hg, -Hg + a*Hy - ((1 + y'Hy/s'y)*a - Hy'g/s'y)*s)"
    initial-step: "if(restarts, 1, gp's/g'dnew)"
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.9}

  # PRP without a line search. δ must be small compared with 1/(the curvature of f), so no value suits all problems.
  prp-no-search:
    direction: prp
    initial-step: "-delta*g'dnew/‖dnew‖² where delta = 0.002"
    line-search: none

  # The last two methods go along −g, with Barzilai and Borwein's step as the first trial of a non-monotone line search.
  # This one uses the bundled search of Grippo, Lampariello and Lucidi 1986.
  grippo-lampariello-lucidi:
    direction: steepest
    initial-step: "s's/s'y"
    line-search: {name: grippo-lampariello-lucidi, memory: 5}

  # This one types the search of Zhang and Hager 2004, which is also bundled as zhang-hager.
  zhang-hager:
    direction: steepest
    initial-step: "s's/s'y"
    line-search:
      decrease: "phi <= C + 1e-4*alpha*dphi0"
      curvature: "dphi >= 0.9*dphi0"
      where: {eta: 0.85, Q: "eta*prev(Q, 0) + 1", C: "(eta*prev(Q, 0)*prev(C, 0) + phi0)/Q"}

problems:
  - {suite: classic}
sizes: [120]
stop:
  gradient: 1.0e-6
  # Himmelblau's stop rule: the last step hardly changed f.
  when: "if(|fp| > eps, |f - fp|/|fp|, |f - fp|) < eps where eps = 1e-10"
  iterations: 5000
