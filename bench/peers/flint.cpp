// Times FLINT. Each process does one job, so operands are left to the operating system to free.
#include "driver.h"

#include <array>

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_mpoly.h>
#include <flint/nmod_mpoly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#if __FLINT_VERSION >= 3
#include <flint/fmpz_mpoly_q.h>
#endif

// FLINT's types name their functions alike. A ring below picks them by prefix, and its call() adds the context.
#define TYPES(prefix)                                                                                                  \
    using Poly = prefix##_struct;                                                                                      \
    using Factors = prefix##_factor_struct;                                                                            \
    static constexpr auto mul = prefix##_mul;                                                                          \
    static constexpr auto gcd = prefix##_gcd;                                                                          \
    static constexpr auto initFactors = prefix##_factor_init;                                                          \
    static constexpr auto clearFactors = prefix##_factor_clear

#define OVER_A_FIELD(prefix)                                                                                           \
    static constexpr auto divrem = prefix##_divrem;                                                                    \
    static constexpr auto xgcd = prefix##_xgcd;                                                                        \
    static constexpr auto roots = prefix##_roots;                                                                      \
    static constexpr auto isIrreducible = prefix##_is_irreducible

namespace {

fmpz integer(const std::string &text) {
    fmpz value = 0;
    fmpz_set_str(&value, text.c_str(), 10);
    return value;
}

std::string digits(const fmpz_t value) {
    char *text = fmpz_get_str(nullptr, 10, value);
    std::string result(text);
    flint_free(text);
    return result;
}

struct WithoutContext {
    template <class Function, class... Arguments> auto call(Function function, Arguments... arguments) {
        return function(arguments...);
    }
};

template <class Context> struct WithContext {
    Context context;

    template <class Function, class... Arguments> auto call(Function function, Arguments... arguments) {
        return function(arguments..., context);
    }
};

struct Integers : WithoutContext {
    TYPES(fmpz_poly);
    static constexpr auto factor = fmpz_poly_factor;
    static constexpr auto resultant = fmpz_poly_resultant;

    static Poly read(const Plain &plain) {
        Poly f;
        fmpz_poly_init2(&f, plain.size());
        for (long i = 0; i < plain.size(); i++) {
            fmpz c = integer(plain.coefficients[i]);
            fmpz_poly_set_coeff_fmpz(&f, i, &c);
            fmpz_clear(&c);
        }
        return f;
    }

    static Plain written(const Poly &f, long multiplicity = 1) {
        return dense(f.length, multiplicity, [&](long i) { return digits(f.coeffs + i); });
    }

    static Plain written(const Factors &factors, long k) {
        return written(factors.p[k], factors.exp[k]);
    }
};

struct Words : WithoutContext {
    TYPES(nmod_poly);
    OVER_A_FIELD(nmod_poly);
    static constexpr auto factor = nmod_poly_factor;
    ulong p;

    explicit Words(const Job &job) : p(std::stoul(job.prime)) {}

    static void resultant(fmpz_t result, const Poly *a, const Poly *b) {
        fmpz_set_ui(result, nmod_poly_resultant(a, b));
    }

    Poly read(const Plain &plain) const {
        Poly f;
        nmod_poly_init2(&f, p, plain.size());
        for (long i = 0; i < plain.size(); i++) {
            nmod_poly_set_coeff_ui(&f, i, std::stoul(plain.coefficients[i]));
        }
        return f;
    }

    static Plain written(const Poly &f, long multiplicity = 1) {
        return dense(f.length, multiplicity, [&](long i) { return std::to_string(f.coeffs[i]); });
    }

    static Plain written(const Factors &factors, long k) {
        return written(factors.p[k], factors.exp[k]);
    }
};

struct Wide : WithContext<fmpz_mod_ctx_t> {
    TYPES(fmpz_mod_poly);
    OVER_A_FIELD(fmpz_mod_poly);
    static constexpr auto factor = fmpz_mod_poly_factor;
    static constexpr auto resultant = fmpz_mod_poly_resultant;

    explicit Wide(const Job &job) {
        fmpz p = integer(job.prime);
        fmpz_mod_ctx_init(context, &p);
    }

    Poly read(const Plain &plain) {
        Integers::Poly lifted = Integers::read(plain);
        Poly f;
        fmpz_mod_poly_init(&f, context);
        fmpz_mod_poly_set_fmpz_poly(&f, &lifted, context);
        return f;
    }

    static Plain written(const Poly &f, long multiplicity = 1) {
        return dense(f.length, multiplicity, [&](long i) { return digits(f.coeffs + i); });
    }

    static Plain written(const Factors &factors, long k) {
        return written(factors.poly[k], factors.exp[k]);
    }
};

struct Extension : WithContext<fq_nmod_ctx_t> {
    TYPES(fq_nmod_poly);
    OVER_A_FIELD(fq_nmod_poly);
    ulong p;

    explicit Extension(const Job &job) : p(std::stoul(job.prime)) {
        nmod_poly_struct modulus = element(job.modulus);
        fq_nmod_ctx_init_modulus(context, &modulus, "a");
    }

    static void factor(Factors *factors, const Poly *f, fq_nmod_ctx_t field) {
        fq_nmod_t unit;
        fq_nmod_init(unit, field);
        fq_nmod_poly_factor(factors, unit, f, field);
        fq_nmod_clear(unit, field);
    }

    nmod_poly_struct element(const std::string &text) const {
        nmod_poly_struct c;
        nmod_poly_init(&c, p);
        fmpz rest = integer(text);
        for (long i = 0; !fmpz_is_zero(&rest); i++) {
            nmod_poly_set_coeff_ui(&c, i, fmpz_fdiv_ui(&rest, p));
            fmpz_fdiv_q_ui(&rest, &rest, p);
        }
        return c;
    }

    Poly read(const Plain &plain) {
        Poly f;
        fq_nmod_poly_init2(&f, plain.size(), context);
        for (long i = 0; i < plain.size(); i++) {
            nmod_poly_struct c = element(plain.coefficients[i]);
            fq_nmod_poly_set_coeff(&f, i, &c, context);
        }
        return f;
    }

    Plain written(const Poly &f, long multiplicity = 1) const {
        return dense(f.length, multiplicity, [&](long i) {
            fmpz code = 0;
            for (long j = f.coeffs[i].length - 1; j >= 0; j--) {
                fmpz_mul_ui(&code, &code, p);
                fmpz_add_ui(&code, &code, f.coeffs[i].coeffs[j]);
            }
            return digits(&code);
        });
    }

    Plain written(const Factors &factors, long k) const {
        return written(factors.poly[k], factors.exp[k]);
    }
};

// A polynomial in several variables, last term first, from a function that fills in a term's exponents and gives its
// coefficient.
template <class Term> Plain sparse(long variables, long length, long multiplicity, Term term) {
    Plain plain{variables, multiplicity, {}, std::vector<unsigned long>(length * variables)};
    for (long i = 0; i < length; i++) {
        plain.coefficients.push_back(term(length - 1 - i, &plain.exponents[i * variables]));
    }
    return plain;
}

struct SeveralModular : WithContext<nmod_mpoly_ctx_t> {
    TYPES(nmod_mpoly);
    static constexpr auto factor = nmod_mpoly_factor;
    static constexpr auto divides = nmod_mpoly_divides;
    static constexpr auto resultant = nmod_mpoly_resultant;

    explicit SeveralModular(const Job &job) {
        nmod_mpoly_ctx_init(context, job.inputs.front().variables, ORD_LEX, std::stoul(job.prime));
    }

    Poly read(const Plain &plain) {
        Poly f;
        nmod_mpoly_init(&f, context);
        for (long i = 0; i < plain.size(); i++) {
            nmod_mpoly_push_term_ui_ui(&f, std::stoul(plain.coefficients[i]), &plain.exponents[i * plain.variables],
                                       context);
        }
        nmod_mpoly_sort_terms(&f, context);
        return f;
    }

    Plain written(const Poly &f, long multiplicity = 1) {
        return sparse(context->minfo->nvars, f.length, multiplicity, [&](long i, ulong *exponents) {
            nmod_mpoly_get_term_exp_ui(exponents, &f, i, context);
            return std::to_string(f.coeffs[i]);
        });
    }

    Plain written(const Factors &factors, long k) {
        return written(factors.poly[k], fmpz_get_si(factors.exp + k));
    }
};

struct SeveralIntegers : WithContext<fmpz_mpoly_ctx_t> {
    TYPES(fmpz_mpoly);
    static constexpr auto factor = fmpz_mpoly_factor;
    static constexpr auto divides = fmpz_mpoly_divides;
    static constexpr auto resultant = fmpz_mpoly_resultant;

    explicit SeveralIntegers(const Job &job) {
        fmpz_mpoly_ctx_init(context, job.inputs.front().variables, ORD_LEX);
    }

    Poly read(const Plain &plain) {
        Poly f;
        fmpz_mpoly_init(&f, context);
        for (long i = 0; i < plain.size(); i++) {
            fmpz c = integer(plain.coefficients[i]);
            fmpz_mpoly_push_term_fmpz_ui(&f, &c, &plain.exponents[i * plain.variables], context);
            fmpz_clear(&c);
        }
        fmpz_mpoly_sort_terms(&f, context);
        return f;
    }

    Plain written(const Poly &f, long multiplicity = 1) {
        return sparse(context->minfo->nvars, f.length, multiplicity, [&](long i, ulong *exponents) {
            fmpz_mpoly_get_term_exp_ui(exponents, &f, i, context);
            return digits(f.coeffs + i);
        });
    }

    Plain written(const Factors &factors, long k) {
        return written(factors.poly[k], fmpz_get_si(factors.exp + k));
    }
};

// Times work that leaves an integer.
template <class Operand, class Work> void solveForNumber(const Job &job, std::vector<Operand> &operands, Work work) {
    job.solve(
        operands, [] { return fmpz{0}; }, work, [](fmpz &result) { return number(digits(&result)); });
}

// The operations on a ring's polynomials.
template <class Ring> class Solver {
    using Poly = typename Ring::Poly;
    using Factors = typename Ring::Factors;

    const Job &job;
    Ring &ring;
    std::vector<Poly> operands;

    // Times work that leaves this many polynomials.
    template <size_t COUNT, class Work> void polynomials(Work work) {
        auto blank = [&] {
            std::array<Poly, COUNT> results;
            std::generate(results.begin(), results.end(), [&] { return ring.read(Plain()); });
            return results;
        };
        job.solve(operands, blank, work, [&](std::array<Poly, COUNT> &results) {
            Answer answer;
            for (const Poly &f : results) {
                answer.push_back(ring.written(f));
            }
            return answer;
        });
    }

    // Times function(factors, f, more...).
    template <class Function, class... More> void factors(Function function, More... more) {
        auto blank = [&] {
            Factors result;
            ring.call(Ring::initFactors, &result);
            return result;
        };
        auto work = [&](Factors &result, Poly &f, Poly &) {
            ring.call(Ring::clearFactors, &result);
            result = blank();
            ring.call(function, &result, &f, more...);
        };
        job.solve(operands, blank, work, [&](Factors &result) {
            Answer answer;
            for (long k = 0; k < result.num; k++) {
                answer.push_back(ring.written(result, k));
            }
            return answer;
        });
    }

    template <class Function> void binary(Function function) {
        polynomials<1>([&](auto &r, Poly &a, Poly &b) { ring.call(function, &r[0], &a, &b); });
    }

  public:
    Solver(const Job &job, Ring &ring)
        : job(job), ring(ring), operands(job.operands([&](const Plain &plain) { return ring.read(plain); })) {}

    void inAnyRing() {
        if (job.operation == "mul") {
            binary(Ring::mul);
        } else if (job.operation == "gcd") {
            binary(Ring::gcd);
        } else if (job.operation == "factor") {
            factors(Ring::factor);
        } else {
            job.refuse();
        }
    }

    void inSeveralVariables() {
        if (job.operation == "resultant") {
            polynomials<1>([&](auto &r, Poly &a, Poly &b) { ring.call(Ring::resultant, &r[0], &a, &b, 0); });
        } else {
            job.operation == "div" ? binary(Ring::divides) : inAnyRing();
        }
    }

    void resultant() {
        solveForNumber(job, operands, [&](fmpz &r, Poly &a, Poly &b) { ring.call(Ring::resultant, &r, &a, &b); });
    }

    void overField() {
        if (job.operation == "div") {
            polynomials<2>([&](auto &r, Poly &a, Poly &b) { ring.call(Ring::divrem, &r[0], &r[1], &a, &b); });
        } else if (job.operation == "xgcd") {
            polynomials<3>([&](auto &r, Poly &a, Poly &b) { ring.call(Ring::xgcd, &r[0], &r[1], &r[2], &a, &b); });
        } else if (job.operation == "roots") {
            factors(Ring::roots, 0);
        } else if (job.operation == "irreducible") {
            solveForNumber(job, operands, [&](fmpz &r, Poly &f, Poly &) { r = ring.call(Ring::isIrreducible, &f); });
        } else {
            inAnyRing();
        }
    }

    void overPrimeField() {
        job.operation == "resultant" ? resultant() : overField();
    }

    void overIntegers() {
        job.operation == "resultant" ? resultant() : inAnyRing();
    }
};

void integerDeterminant(const Job &job) {
    auto matrices = job.operands([](const Plain &plain) {
        long n = side(plain);
        fmpz_mat_struct matrix;
        fmpz_mat_init(&matrix, n, n);
        for (long i = 0; i < n * n; i++) {
            *fmpz_mat_entry(&matrix, i / n, i % n) = integer(plain.coefficients[i]);
        }
        return matrix;
    });
    solveForNumber(job, matrices, [](fmpz &r, auto &matrix, auto &) { fmpz_mat_det(&r, &matrix); });
}

void wordDeterminant(const Job &job) {
    auto matrices = job.operands([&](const Plain &plain) {
        long n = side(plain);
        nmod_mat_struct matrix;
        nmod_mat_init(&matrix, n, n, std::stoul(job.prime));
        for (long i = 0; i < n * n; i++) {
            nmod_mat_set_entry(&matrix, i / n, i % n, std::stoul(plain.coefficients[i]));
        }
        return matrix;
    });
    solveForNumber(job, matrices, [](fmpz &r, auto &matrix, auto &) { fmpz_set_ui(&r, nmod_mat_det(&matrix)); });
}

// Rational functions came with FLINT 3.
void sumOfFractions(const Job &job) {
#if __FLINT_VERSION >= 3
    SeveralIntegers ring(job);
    std::vector<fmpz_mpoly_q_struct> fractions;
    for (size_t i = 0; i < job.inputs.size(); i += 2) {
        fractions.push_back({ring.read(job.inputs[i]), ring.read(job.inputs[i + 1])});
        fmpz_mpoly_q_canonicalise(&fractions.back(), ring.context);
    }
    auto blank = [&] {
        fmpz_mpoly_q_struct sum;
        fmpz_mpoly_q_init(&sum, ring.context);
        return sum;
    };
    auto work = [&](auto &sum, auto &first, auto &last) {
        fmpz_mpoly_q_set(&sum, &first, ring.context);
        for (auto *next = &first + 1; next <= &last; next++) {
            fmpz_mpoly_q_add(&sum, &sum, next, ring.context);
        }
    };
    job.solve(fractions, blank, work, [&](auto &sum) { return Answer{ring.written(sum.num), ring.written(sum.den)}; });
#else
    job.refuse();
#endif
}

void run(const Job &job) {
    bool several = job.inputs.front().variables > 1;
    if (job.operation == "det") {
        job.prime == "0" ? integerDeterminant(job) : wordDeterminant(job);
    } else if (job.operation == "sum") {
        sumOfFractions(job);
    } else if (several && job.prime == "0") {
        SeveralIntegers ring(job);
        Solver(job, ring).inSeveralVariables();
    } else if (several) {
        SeveralModular ring(job);
        Solver(job, ring).inSeveralVariables();
    } else if (job.prime == "0") {
        Integers ring;
        Solver(job, ring).overIntegers();
    } else if (job.isExtension()) {
        Extension ring(job);
        Solver(job, ring).overField();
    } else if (job.fits(64)) {
        Words ring(job);
        Solver(job, ring).overPrimeField();
    } else {
        Wide ring(job);
        Solver(job, ring).overPrimeField();
    }
}

} // namespace

int main(int argc, char **argv) {
    // Only a FLINT that was built for a processor with SIMD has its floating-point transform.
    bool tuned = dlsym(RTLD_DEFAULT, "mpn_mul_default_mpn_ctx") != nullptr;
    std::string build = buildOf(reinterpret_cast<void *>(nmod_poly_mul), tuned);
    return drive(argc, argv, std::string("FLINT ") + flint_version + " " + build, run);
}
