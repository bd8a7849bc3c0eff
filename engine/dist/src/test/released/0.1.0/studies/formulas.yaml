methods:
  beta: "max(0, dot(g, y - t*s)/dot(d, y)) where t = 0.1"
  three-term:
    direction:
      formula: "-g + beta*d - xi*(y - t*s)"
      where: {t: 0.1, xi: "dot(g, d)/dot(d, y)", beta: "dot(g, y - t*s)/dot(d, y)"}
    restart: {formula: "abs(dot(g, gp)) >= 0.2*norm(g)^2 or k > 10*n"}
problems:
  - {formula: "sum(i=1..n, i*(exp(x[i]) - x[i]))", label: bowl, start: [1], n: 2k, sizes: [4]}
  - {formula: "(x[1] - pi)^2 + if(x[2] > 0, 1, 2)*cosh(0)*x[2]^2 + 7", start: "i/n"}
report: {files: none}
