// Times ALGLIB's mincg and libLBFGS on tridia, as Tridia.java defines it.
// Each line of input, "alglib|liblbfgs N ITERATIONS", is answered with "NANOSECONDS ITERATIONS F".
#include <chrono>
#include <cstdio>
#include <iostream>
#include <string>

#include <lbfgs.h>
#include <libalglib/optimization.h>

struct Result {
  long iterations = 0;
  double f = 0;
};

static double tridia(const double* __restrict x, double* __restrict g, long n) {
  double f = (x[0] - 1) * (x[0] - 1);
  double ownTerm = 2 * (x[0] - 1);
  double weight = 1;
  for (long i = 1; i < n; i++) {
    double u = 2 * x[i] - x[i - 1];
    double weighted = ++weight * u;
    f += weighted * u;
    g[i - 1] = ownTerm - 2 * weighted;
    ownTerm = 4 * weighted;
  }
  g[n - 1] = ownTerm;
  return f;
}

static Result byAlglib(long n, int iterations) {
  alglib::real_1d_array x;
  x.setlength(n);
  for (long i = 0; i < n; i++) x[i] = 1;
  alglib::mincgstate state;
  alglib::mincgreport report;
  alglib::mincgcreate(x, state);
  alglib::mincgsetcond(state, 0, 0, 0, iterations);
  Result result;
  alglib::mincgoptimize(
      state,
      [](const alglib::real_1d_array& at, double& f, alglib::real_1d_array& g, void* last) {
        f = *static_cast<double*>(last) = tridia(at.getcontent(), g.getcontent(), at.length());
      },
      nullptr, &result.f);
  alglib::mincgresults(state, x, report);
  result.iterations = report.iterationscount;
  return result;
}

static Result byLiblbfgs(int n, int iterations) {
  double* x = lbfgs_malloc(n);
  for (int i = 0; i < n; i++) x[i] = 1;
  lbfgs_parameter_t options;
  lbfgs_parameter_init(&options);
  options.m = 11;
  options.epsilon = 0;
  options.max_iterations = iterations;
  Result result;
  lbfgs(
      n, x, &result.f, [](void*, const double* at, double* g, int size, double) { return tridia(at, g, size); },
      [](void* done, const double*, const double*, double, double, double, double, int, int k, int) {
        *static_cast<long*>(done) = k;
        return 0;
      },
      &result.iterations, &options);
  lbfgs_free(x);
  return result;
}

int main() {
  std::string peer;
  for (int n, iterations; std::cin >> peer >> n >> iterations;) {
    auto began = std::chrono::steady_clock::now();
    Result result = peer == "alglib" ? byAlglib(n, iterations) : byLiblbfgs(n, iterations);
    std::chrono::nanoseconds taken = std::chrono::steady_clock::now() - began;
    std::printf("%ld %ld %.17g\n", static_cast<long>(taken.count()), result.iterations, result.f);
    std::fflush(stdout);
  }
}
