// Times FLINT. Each process does one job, so operands are left to the operating system to free.
#include "driver.h"

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/nmod_mpoly.h>
#include <flint/nmod_mpoly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

namespace {

std::string digits(const fmpz_t value) {
    char *text = fmpz_get_str(nullptr, 10, value);
    std::string result(text);
    flint_free(text);
    return result;
}

void read(nmod_poly_t f, const Plain &plain, ulong p) {
    nmod_poly_init2(f, p, plain.size());
    for (long i = 0; i < plain.size(); i++) {
        nmod_poly_set_coeff_ui(f, i, std::stoul(plain.coefficients[i]));
    }
}

void read(fmpz_poly_t f, const Plain &plain) {
    fmpz_t c;
    fmpz_init(c);
    fmpz_poly_init(f);
    for (long i = 0; i < plain.size(); i++) {
        fmpz_set_str(c, plain.coefficients[i].c_str(), 10);
        fmpz_poly_set_coeff_fmpz(f, i, c);
    }
}

Plain written(const nmod_poly_t f, long multiplicity) {
    return dense(f->length, multiplicity, [&](long i) { return std::to_string(f->coeffs[i]); });
}

template <class Factors> void writeBigFactors(Job &job, const Factors *bases, const slong *exponents, slong count) {
    for (long k = 0; k < count; k++) {
        job.answer.push_back(dense(bases[k].length, exponents[k], [&](long i) { return digits(bases[k].coeffs + i); }));
    }
}

void words(Job &job) {
    ulong p = std::stoul(job.ring);
    nmod_poly_t a, b, result;
    read(a, job.inputs.front(), p);
    read(b, job.inputs.back(), p);
    nmod_poly_init(result, p);
    if (job.operation == "factor") {
        nmod_poly_factor_t factors;
        nmod_poly_factor_init(factors);
        job.time([&] {
            nmod_poly_factor_clear(factors);
            nmod_poly_factor_init(factors);
            nmod_poly_factor(factors, a);
        });
        for (long k = 0; k < factors->num; k++) {
            job.answer.push_back(written(factors->p + k, factors->exp[k]));
        }
        return;
    }
    auto operation = job.operation == "mul" ? nmod_poly_mul : nmod_poly_gcd;
    job.time([&] { operation(result, a, b); });
    job.answer.push_back(written(result, 1));
}

void factorWide(Job &job) {
    fmpz_t p;
    fmpz_init(p);
    fmpz_set_str(p, job.ring.c_str(), 10);
    fmpz_mod_ctx_t ring;
    fmpz_mod_ctx_init(ring, p);
    fmpz_poly_t lifted;
    read(lifted, job.inputs.front());
    fmpz_mod_poly_t f;
    fmpz_mod_poly_init(f, ring);
    fmpz_mod_poly_set_fmpz_poly(f, lifted, ring);
    fmpz_mod_poly_factor_t factors;
    fmpz_mod_poly_factor_init(factors, ring);
    job.time([&] {
        fmpz_mod_poly_factor_clear(factors, ring);
        fmpz_mod_poly_factor_init(factors, ring);
        fmpz_mod_poly_factor(factors, f, ring);
    });
    writeBigFactors(job, factors->poly, factors->exp, factors->num);
}

void factorIntegers(Job &job) {
    fmpz_poly_t f;
    read(f, job.inputs.front());
    fmpz_poly_factor_t factors;
    fmpz_poly_factor_init(factors);
    job.time([&] {
        fmpz_poly_factor_clear(factors);
        fmpz_poly_factor_init(factors);
        fmpz_poly_factor(factors, f);
    });
    writeBigFactors(job, factors->p, factors->exp, factors->num);
}

// A polynomial in several variables from a function that fills in a term's exponents and gives its coefficient.
template <class Term> Plain sparse(long variables, long length, const fmpz_t multiplicity, Term term) {
    Plain plain{variables, fmpz_get_si(multiplicity), {}, std::vector<unsigned long>(length * variables)};
    for (long i = 0; i < length; i++) {
        plain.coefficients.push_back(term(i, &plain.exponents[i * variables]));
    }
    return plain;
}

void factorSeveralModular(Job &job) {
    const Plain &input = job.inputs.front();
    nmod_mpoly_ctx_t ring;
    nmod_mpoly_ctx_init(ring, input.variables, ORD_LEX, std::stoul(job.ring));
    nmod_mpoly_t f;
    nmod_mpoly_init(f, ring);
    for (long i = 0; i < input.size(); i++) {
        nmod_mpoly_push_term_ui_ui(f, std::stoul(input.coefficients[i]), &input.exponents[i * input.variables], ring);
    }
    nmod_mpoly_sort_terms(f, ring);
    nmod_mpoly_factor_t factors;
    nmod_mpoly_factor_init(factors, ring);
    job.time([&] { nmod_mpoly_factor(factors, f, ring); });
    for (long k = 0; k < factors->num; k++) {
        const nmod_mpoly_struct *base = factors->poly + k;
        job.answer.push_back(sparse(input.variables, base->length, factors->exp + k, [&](long i, ulong *exponents) {
            nmod_mpoly_get_term_exp_ui(exponents, base, i, ring);
            return std::to_string(base->coeffs[i]);
        }));
    }
}

void factorSeveralIntegers(Job &job) {
    const Plain &input = job.inputs.front();
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_ctx_init(ring, input.variables, ORD_LEX);
    fmpz_mpoly_t f;
    fmpz_mpoly_init(f, ring);
    fmpz_t c;
    fmpz_init(c);
    for (long i = 0; i < input.size(); i++) {
        fmpz_set_str(c, input.coefficients[i].c_str(), 10);
        fmpz_mpoly_push_term_fmpz_ui(f, c, &input.exponents[i * input.variables], ring);
    }
    fmpz_mpoly_sort_terms(f, ring);
    fmpz_mpoly_factor_t factors;
    fmpz_mpoly_factor_init(factors, ring);
    job.time([&] { fmpz_mpoly_factor(factors, f, ring); });
    for (long k = 0; k < factors->num; k++) {
        const fmpz_mpoly_struct *base = factors->poly + k;
        job.answer.push_back(sparse(input.variables, base->length, factors->exp + k, [&](long i, ulong *exponents) {
            fmpz_mpoly_get_term_exp_ui(exponents, base, i, ring);
            return digits(base->coeffs + i);
        }));
    }
}

void run(Job &job) {
    if (job.inputs.front().variables > 1) {
        job.ring == "0" ? factorSeveralIntegers(job) : factorSeveralModular(job);
    } else if (job.ring == "0") {
        factorIntegers(job);
    } else {
        job.fits(64) ? words(job) : factorWide(job);
    }
}

} // namespace

int main(int argc, char **argv) {
    return drive(argc, argv, std::string("FLINT ") + flint_version, run);
}
