# Written by Conjugo, with every default spelt out. Running it gives the same numbers.
format: 2
versions:
  conjugo: "0.2.0"
  java: "17.0.15 amd64"
  plugin.commons-math: "0.2.0"
  plugin.directions: "0.2.0"
  plugin.directions-typed: "0.2.0"
  plugin.formula: "0.2.0"
  plugin.line-searches: "0.2.0"
  plugin.paper-bayati-sharif: "0.2.0"
  plugin.paper-chilmeran-najm: "0.2.0"
  plugin.paper-ismael: "0.2.0"
  plugin.paper-sharee-khatab: "0.2.0"
  plugin.paper-talat-mustafa: "0.2.0"
  plugin.reports: "0.2.0"
  plugin.restarts: "0.2.0"
  plugin.solvers: "0.2.0"
methods:
  "direction acga":
    direction: acga
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction amri":
    direction: amri
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction amri-m":
    direction: amri-m
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction ba":
    direction: ba
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction bayati-altae":
    direction: bayati-altae
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction birgin-martinez":
    direction: birgin-martinez
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction bkg1":
    direction: bkg1
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction bkg2":
    direction: bkg2
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction cd":
    direction: cd
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction cgsd":
    direction: cgsd
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction cheng":
    direction: cheng
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction chilmeran-najm":
    direction: {name: chilmeran-najm, t: 1, tau0: 0.5, m: 1.0e-6, increment: 1.0e-5}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction conmin":
    direction: {name: conmin, threshold: 0.2}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction dhs":
    direction: {name: dhs, mu: 2}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction dk":
    direction: {name: dk, eta: 0.5}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction dl":
    direction: {name: dl, t: 0.1}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction dl+":
    direction: {name: dl+, t: 0.1}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction dprp":
    direction: {name: dprp, mu: 2}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction dy":
    direction: dy
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction fhttcgm":
    direction: {name: fhttcgm, sigma: 0.1, eta: 0.4}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction fr":
    direction: fr
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction hdy":
    direction: {name: hdy, sigma: 0.1}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction hs":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction hs+":
    direction: hs+
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction hs-cd-homotopy":
    direction: hs-cd-homotopy
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction hs-dy":
    direction: hs-dy
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction hs-modified-secant":
    direction: {name: hs-modified-secant, m: 1.0e-6}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction hu-storey":
    direction: hu-storey
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction hy":
    direction: hy
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction hz":
    direction: {name: hz, eta: 0.01}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction jhj":
    direction: jhj
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction kmar":
    direction: kmar
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction l-bfgs":
    direction: {name: lbfgs, megabytes: 256, stretch: 1}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction lbfgs":
    direction: {name: lbfgs, megabytes: 256, stretch: 1}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction li-tang-wei":
    direction: {name: li-tang-wei, t: 0.1}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction ls":
    direction: ls
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction mfr":
    direction: mfr
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction mmm":
    direction: mmm
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction narushima-yabe-ford":
    direction: narushima-yabe-ford
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction nhs":
    direction: nhs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction nprp":
    direction: nprp
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction nrmi":
    direction: nrmi
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction perry":
    direction: perry
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction perry-shanno":
    direction: perry-shanno
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction pr":
    direction: prp
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction pr+":
    direction: prp+
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction prp":
    direction: prp
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction prp+":
    direction: prp+
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction prp-fr":
    direction: prp-fr
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction rmar":
    direction: rmar
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction rmil":
    direction: rmil
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction rmil+":
    direction: rmil+
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction sah-1":
    direction: {name: sah-1, theta: 1, along: s}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction sah-2":
    direction: {name: sah-2, theta: 1, along: s}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction spectral-prp":
    direction: spectral-prp
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction steepest":
    direction: steepest
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction tas":
    direction: tas
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction threecg":
    direction: threecg
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction tm":
    direction: tm
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction ttcg":
    direction: ttcg
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction tths":
    direction: tths
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction ttprp":
    direction: ttprp
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction vhs":
    direction: vhs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction vls":
    direction: vls
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction wyl":
    direction: wyl
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction yabe-takano":
    direction: {name: yabe-takano, t: 0.1, rho: 1}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction yuan-mprp":
    direction: {name: yuan-mprp, mu: 0.5}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "direction zxw":
    direction: {name: zxw, t: 0.1}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "initial-step previous":
    direction: hs
    preconditioner: none
    initial-step: previous
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "initial-step probe":
    direction: hs
    preconditioner: none
    initial-step: {name: probe, guess: previous, tolerance: 0.3, conjugate: true, probes: 4}
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "initial-step quadratic-probe":
    direction: hs
    preconditioner: none
    initial-step: {name: quadratic-probe, reach: 1}
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "initial-step shanno-phua":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "initial-step slope-ratio":
    direction: hs
    preconditioner: none
    initial-step: slope-ratio
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "initial-step spectral":
    direction: hs
    preconditioner: none
    initial-step: {name: spectral, least: 0.005, most: 200}
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "initial-step unit":
    direction: hs
    preconditioner: none
    initial-step: unit
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "line-search armijo":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: armijo, delta: 1.0e-4, shrink: 0.5, rounding: 1.0e-15, trials: 100}
    restart: none
    safeguard: true
  "line-search exact":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: exact, tolerance: 1.0e-8, rounding: 1.0e-10, trials: 100}
    restart: none
    safeguard: true
  "line-search gll":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: grippo-lampariello-lucidi, memory: 10, delta: 1.0e-4, curvature: none, sigma: 0.9, shrink: 0.5, trials: 100}
    restart: none
    safeguard: true
  "line-search goldstein":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: goldstein, delta: 0.25, rounding: 1.0e-15, trials: 100}
    restart: none
    safeguard: true
  "line-search grippo-lampariello-lucidi":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: grippo-lampariello-lucidi, memory: 10, delta: 1.0e-4, curvature: none, sigma: 0.9, shrink: 0.5, trials: 100}
    restart: none
    safeguard: true
  "line-search grippo-lucidi":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: grippo-lucidi, delta: 1.0e-4, tau: 1, lambda: 0.5, rounding: 1.0e-15, trials: 100}
    restart: none
    safeguard: true
  "line-search hager-zhang":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: hager-zhang, delta: 0.1, sigma: 0.9, rounding: 1.0e-6, trials: 60}
    restart: none
    safeguard: true
  "line-search modified-wolfe":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: modified-wolfe, delta: 1.0e-4, sigma: 0.1, curvature: strong, rounding: 1.0e-10, trials: 100}
    restart: none
    safeguard: true
  "line-search more-thuente":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: more-thuente, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "line-search none":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: none
    restart: none
    safeguard: true
  "line-search perfect-cubic":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: perfect-cubic, delta: 1.0e-4, sigma: 0.1, max-move: 1000, modified-decrease: false, rounding: 1.0e-10, trials: 100}
    restart: none
    safeguard: true
  "line-search strong-wolfe":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "line-search wolfe":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: wolfe, delta: 1.0e-4, sigma: 0.9, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "line-search wolfe-bisection":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: wolfe-bisection, delta: 1.0e-4, sigma: 0.9, rounding: 1.0e-10, trials: 100}
    restart: none
    safeguard: true
  "line-search yuan-wei-lu":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: yuan-wei-lu, delta: 0.1, sigma: 0.9, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "line-search zhang-hager":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: zhang-hager, eta: 0.85, delta: 1.0e-4, curvature: weak, sigma: 0.9, shrink: 0.5, trials: 100}
    restart: none
    safeguard: true
  "restart angle":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: {name: angle, cosine: 0.001}
    safeguard: true
  "restart every-n":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: {name: every-n, multiple: 1}
    safeguard: true
  "restart luksan":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: {name: luksan, eta: 1.34, lambda: 1.0e-8, omega: 1.0e-4, as-printed: false}
    safeguard: true
  "restart negative-prp":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: negative-prp
    safeguard: true
  "restart none":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "restart powell":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: {name: powell, threshold: 0.2}
    safeguard: true
  "restart quadratic-turn":
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: {name: quadratic-turn, tolerance: 1.0e-8, steps: 6}
    safeguard: true
  "preconditioner learned-diagonal":
    direction: hs
    preconditioner: {name: learned-diagonal, hold: true}
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "solver commons-math":
    solver: {name: commons-math, beta: prp, tolerance: 1.0e-8, bracket: 1.0e-8}
  typed:
    direction: {name: formula, formula: "t*dot(g, y)/dot(d, y)", where: {t: "0.9"}}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: {name: formula, formula: "k > 10*n", where: {}}
    safeguard: true
problems:
  - {name: formula, formula: "(x[1] - 1)^2 + 2*(x[2] + 1)^2", where: {}, start: ["0"], sizes: [2], starts: [standard]}
stop: {gradient: 1.0e-6, norm: inf, iterations: 20}
trace: false
timing: {warm-up: 0, repeats: 1}
report:
  measure: cost
  columns: [iterations, evaluations, time]
  sum-sizes: false
  different-minima: keep
  minimum-tolerance: 0.001
  grid-points: 6
  files: none
