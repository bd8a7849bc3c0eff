methods:
  hybrid: "max(0, min(hs, dl(t = 0.5)))"
  subscripts: "g_{k+1}^T y_k/d_k^T y_k"
  memory:
    where: {theta: "s's/s'y", sigma: 0.5}
    direction: {formula: "-theta*g + theta*g'y/(alpha*prev(theta, 1)*‖gp‖²)*s", restart-to: "-theta*g"}
    restart: "g'dnew > -1e-3*‖g‖‖dnew‖"
    initial-step: "if(k == 0, 1, ‖s‖/‖dnew‖)"
    line-search: {name: wolfe, sigma: sigma}
  searched:
    direction: prp+
    line-search: {decrease: "phi <= phi0 + 1e-4*alpha*dphi0 - 1e-9*(alpha*norm(d))^2", curvature: "|dphi| <= -0.1*dphi0"}
  unsearched: {direction: steepest, initial-step: "0.1", line-search: none}
  accelerated: {direction: threecg, accelerate: true}
  long-memory: frugal
problems: [{name: sum-squares, sizes: 6}]
report: {files: none}
