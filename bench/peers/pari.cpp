// Times PARI through its library, on its word-size and packed types where they apply, so that gp costs nothing.
// With --evaluate EXPRESSION it prints that polynomial over Z instead, for the inputs that only PARI can make.
#include "driver.h"

#include <pari/pari.h>

namespace {

// The digits of a real root; see Operation.java.
constexpr long ROOT_DIGITS = 38;

GEN integer(const std::string &text) {
    return text[0] == '-' ? negi(strtoi(text.c_str() + 1)) : strtoi(text.c_str());
}

// An element of an extension is a polynomial in this variable, which ranks below x.
constexpr long GENERATOR = 1;

// The polynomial whose coefficients are the digits of a number in base p.
GEN fromCode(GEN code, GEN p) {
    return gtopoly(digits(code, p), GENERATOR);
}

// For an extension, p is its characteristic.
GEN read(const Plain &plain, GEN p = nullptr) {
    GEN coefficients = cgetg(plain.size() + 1, t_VEC);
    for (long i = 0; i < plain.size(); i++) {
        GEN code = integer(plain.coefficients[i]);
        gel(coefficients, i + 1) = p == nullptr || cmpii(code, p) < 0 ? code : fromCode(code, p);
    }
    return RgV_to_RgX(coefficients, 0);
}

std::string code(GEN c, GEN p) {
    return itostr(typ(c) == t_POL ? poleval(c, p) : c);
}

Plain written(GEN f, long multiplicity, GEN p) {
    return dense(lgpol(f), multiplicity, [&](long i) { return code(gel(f, i + 2), p); });
}

// The operands in one of PARI's types, and the kinds of result that work(a, b) can leave on its stack.
class Solver {
    const Job &job;
    GEN p;
    std::vector<GEN> operands;
    // From that type to a polynomial with integers, or polynomials in the generator, as coefficients.
    GEN (*lift)(GEN);

    template <class Work, class Export> void solve(Work work, Export answer) {
        pari_sp top = avma;
        auto step = [&](GEN &result, GEN &a, GEN &b) {
            if (&a == operands.data()) {
                set_avma(top);
            }
            result = work(a, b);
        };
        job.solve(
            operands, [] { return gen_0; }, step, answer);
    }

  public:
    template <class Read>
    Solver(const Job &job, GEN p, Read read, GEN (*lift)(GEN))
        : job(job), p(p), operands(job.operands(read)), lift(lift) {}

    template <class Work> void polynomial(Work work) {
        solve(work, [&](GEN f) { return Answer{written(lift(f), 1, p)}; });
    }

    template <class Work> void scalar(Work work) {
        solve(work, [](GEN n) { return number(itostr(n)); });
    }

    template <class Work> void factors(Work work) {
        solve(work, [&](GEN factors) {
            Answer answer;
            GEN exponents = gel(factors, 2);
            for (long k = 1; k < lg(exponents); k++) {
                long multiplicity = typ(exponents) == t_VECSMALL ? exponents[k] : itos(gel(exponents, k));
                answer.push_back(written(lift(gmael(factors, 1, k)), multiplicity, p));
            }
            return answer;
        });
    }

    template <class Work> void roots(Work work) {
        solve(work, [&](GEN found) {
            Answer answer;
            GEN roots = typ(found) == t_VECSMALL ? Flv_to_ZV(found) : found;
            for (long k = 1; k < lg(roots); k++) {
                GEN root = gel(roots, k);
                answer.push_back(
                    Plain{1, 1, {code(typ(root) == t_POL ? FpX_neg(root, p) : Fp_neg(root, p), p), "1"}, {}});
            }
            return answer;
        });
    }

    void realRoots() {
        solve([](GEN f, GEN) { return realroots(f, nullptr, ndec2prec(ROOT_DIGITS)); },
              [](GEN roots) {
                  GEN scale = powuu(10, ROOT_DIGITS);
                  long error = 0;
                  return Answer{dense(lg(roots) - 1, 1, [&](long i) {
                      return std::string(itostr(grndtoi(gmul(gel(roots, i + 1), scale), &error)));
                  })};
              });
    }
};

void integers(const Job &job, GEN p) {
    Solver solver(
        job, p, [](const Plain &plain) { return read(plain); }, gcopy);
    if (job.operation == "real") {
        solver.realRoots();
    } else if (job.operation == "factor") {
        solver.factors([](GEN f, GEN) { return ZX_factor(f); });
    } else if (job.operation == "resultant") {
        solver.scalar(ZX_resultant);
    } else if (job.operation == "mul" || job.operation == "gcd") {
        solver.polynomial(job.operation == "mul" ? ZX_mul : ZX_gcd);
    } else {
        job.refuse();
    }
}

void bits(const Job &job, GEN p) {
    Solver solver(
        job, p, [](const Plain &plain) { return ZX_to_F2x(read(plain)); }, F2x_to_ZX);
    if (job.operation == "factor") {
        solver.factors([](GEN f, GEN) { return F2x_factor(f); });
    } else if (job.operation == "irreducible") {
        solver.scalar([](GEN f, GEN) { return stoi(F2x_is_irred(f)); });
    } else if (job.operation == "mul" || job.operation == "gcd") {
        solver.polynomial(job.operation == "mul" ? F2x_mul : F2x_gcd);
    } else {
        job.refuse();
    }
}

void words(const Job &job, GEN prime) {
    ulong p = itou(prime);
    Solver solver(
        job, prime, [&](const Plain &plain) { return ZX_to_Flx(read(plain), p); }, Flx_to_ZX);
    if (job.operation == "factor") {
        solver.factors([&](GEN f, GEN) { return Flx_factor(f, p); });
    } else if (job.operation == "roots") {
        solver.roots([&](GEN f, GEN) { return Flx_roots(f, p); });
    } else if (job.operation == "irreducible") {
        solver.scalar([&](GEN f, GEN) { return stoi(Flx_is_irred(f, p)); });
    } else if (job.operation == "mul" || job.operation == "gcd") {
        auto operation = job.operation == "mul" ? Flx_mul : Flx_gcd;
        solver.polynomial([&](GEN a, GEN b) { return operation(a, b, p); });
    } else {
        job.refuse();
    }
}

// Wide primes and extensions. PARI itself moves to word-size and packed coefficients where it can.
void otherField(const Job &job, GEN p) {
    GEN modulus = job.isExtension() ? fromCode(integer(job.modulus), p) : nullptr;
    Solver solver(
        job, p, [&](const Plain &plain) { return read(plain, p); }, gcopy);
    if (job.operation == "factor") {
        solver.factors([&](GEN f, GEN) { return FqX_factor(f, modulus, p); });
    } else if (job.operation == "roots") {
        solver.roots([&](GEN f, GEN) { return FqX_roots(f, modulus, p); });
    } else if (job.operation == "irreducible" && modulus == nullptr) {
        solver.scalar([&](GEN f, GEN) { return stoi(FpX_is_irred(f, p)); });
    } else {
        job.refuse();
    }
}

void squareRoots(const Job &job, GEN p) {
    Solver solver(
        job, p, [](const Plain &plain) { return integer(plain.coefficients[0]); }, gcopy);
    solver.scalar([&](GEN a, GEN) { return Fp_sqrt(a, p); });
}

void run(const Job &job) {
    GEN p = integer(job.prime);
    if (job.prime == "0") {
        integers(job, p);
    } else if (job.operation == "sqrt") {
        squareRoots(job, p);
    } else if (job.isExtension() || !job.fits(64)) {
        otherField(job, p);
    } else {
        job.prime == "2" ? bits(job, p) : words(job, p);
    }
}

} // namespace

int main(int argc, char **argv) {
    pari_init_opts(size_t{2} << 30, 500000, INIT_JMPm | INIT_DFTm | INIT_noIMTm);
    if (argc == 3 && std::string(argv[1]) == "--evaluate") {
        write(std::cout, written(gp_read_str(argv[2]), 1, gen_0));
        return 0;
    }
    GEN version = pari_version();
    std::string name = "PARI";
    for (long i = 1; i <= 3; i++) {
        name += (i == 1 ? " " : ".") + std::to_string(itos(gel(version, i)));
    }
    return drive(argc, argv, name + " " + buildOf(reinterpret_cast<void *>(pari_version), false), run);
}
