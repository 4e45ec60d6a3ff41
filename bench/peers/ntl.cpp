// Times NTL, on the most specific of its types that holds the ring.
#include "driver.h"

#include <array>
#include <sstream>
#include <type_traits>

#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>
#include <NTL/ZZXFactoring.h>
#include <NTL/ZZ_pEXFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>
#include <NTL/mat_GF2.h>
#include <NTL/mat_ZZ.h>
#include <NTL/mat_ZZ_p.h>
#include <NTL/mat_lzz_p.h>
#include <NTL/version.h>

using namespace NTL;

namespace {

// Over Z, NTL by default accepts a small chance of a wrong resultant or determinant. No other contender does.
constexpr long PROVED = 1;

ZZ characteristic;

template <class C>
constexpr bool IS_EXTENSION = std::is_same_v<C, GF2E> || std::is_same_v<C, zz_pE> || std::is_same_v<C, ZZ_pE>;

// The polynomial whose coefficients are the digits of a number, in the base of the characteristic.
template <class Poly> Poly fromCode(const std::string &text) {
    Poly f;
    ZZ rest = conv<ZZ>(text.c_str());
    for (long i = 0; !IsZero(rest); i++, rest /= characteristic) {
        SetCoeff(f, i, conv<typename Poly::coeff_type>(rest % characteristic));
    }
    return f;
}

template <class C> C parse(const std::string &text) {
    if constexpr (IS_EXTENSION<C>) {
        return conv<C>(fromCode<typename C::rep_type>(text));
    } else {
        return text.size() < 19 ? conv<C>(std::stol(text)) : conv<C>(conv<ZZ>(text.c_str()));
    }
}

template <class C> std::string digits(const C &c) {
    if constexpr (IS_EXTENSION<C>) {
        ZZ code;
        for (long i = deg(rep(c)); i >= 0; i--) {
            code = code * characteristic + rep(coeff(rep(c), i));
        }
        return digits(code);
    } else if constexpr (std::is_same_v<C, zz_p> || std::is_same_v<C, GF2>) {
        return std::to_string(rep(c));
    } else {
        std::ostringstream text;
        text << c;
        return text.str();
    }
}

template <class Poly> Poly read(const Plain &plain) {
    Poly f;
    for (long i = plain.size() - 1; i >= 0; i--) {
        SetCoeff(f, i, parse<typename Poly::coeff_type>(plain.coefficients[i]));
    }
    return f;
}

template <class Poly> Plain written(const Poly &f, long multiplicity) {
    return dense(deg(f) + 1, multiplicity, [&](long i) { return digits(coeff(f, i)); });
}

template <class Poly> void factorInto(Vec<Pair<Poly, long>> &factors, const Poly &f) {
    CanZass(factors, f);
}

void factorInto(vec_pair_ZZX_long &factors, const ZZX &f) {
    ZZ content;
    factor(content, factors, f);
}

// Times work that leaves a coefficient.
template <class C, class Operand, class Work>
void solveForNumber(const Job &job, std::vector<Operand> &operands, Work work) {
    job.solve(
        operands, [] { return C(); }, work, [](const C &result) { return number(digits(result)); });
}

// Times work that leaves this many polynomials.
template <size_t COUNT, class Poly, class Work>
void solveForPolynomials(const Job &job, std::vector<Poly> &operands, Work work) {
    using Results = std::array<Poly, COUNT>;
    job.solve(
        operands, [] { return Results(); }, work,
        [](const Results &results) {
            Answer answer;
            for (const Poly &f : results) {
                answer.push_back(written(f, 1));
            }
            return answer;
        });
}

template <class Poly> void inAnyRing(const Job &job, std::vector<Poly> &operands) {
    using Factors = Vec<Pair<Poly, long>>;
    if (job.operation == "mul") {
        solveForPolynomials<1>(job, operands, [](auto &r, Poly &a, Poly &b) { mul(r[0], a, b); });
    } else if (job.operation == "gcd") {
        solveForPolynomials<1>(job, operands, [](auto &r, Poly &a, Poly &b) { GCD(r[0], a, b); });
    } else if (job.operation == "factor") {
        auto work = [](Factors &factors, Poly &f, Poly &) { factorInto(factors, f); };
        job.solve(
            operands, [] { return Factors(); }, work,
            [](const Factors &factors) {
                Answer answer;
                for (const auto &pair : factors) {
                    answer.push_back(written(pair.a, pair.b));
                }
                return answer;
            });
    } else {
        job.refuse();
    }
}

template <class Poly> void recurrences(const Job &job) {
    using Terms = Vec<typename Poly::coeff_type>;
    auto sequences = job.operands([](const Plain &plain) {
        Terms terms;
        VectorCopy(terms, read<Poly>(plain), plain.size());
        return terms;
    });
    auto work = [](Poly &f, Terms &terms, Terms &) { MinPolySeq(f, terms, terms.length() / 2); };
    job.solve(
        sequences, [] { return Poly(); }, work, [](const Poly &f) { return Answer{written(f, 1)}; });
}

template <class Poly> void overField(const Job &job, std::vector<Poly> &operands) {
    if (job.operation == "div") {
        solveForPolynomials<2>(job, operands, [](auto &r, Poly &a, Poly &b) { DivRem(r[0], r[1], a, b); });
    } else if (job.operation == "xgcd") {
        solveForPolynomials<3>(job, operands, [](auto &r, Poly &a, Poly &b) { XGCD(r[0], r[1], r[2], a, b); });
    } else if (job.operation == "recurrence") {
        recurrences<Poly>(job);
    } else if (job.operation == "irreducible") {
        solveForNumber<long>(job, operands, [](long &r, Poly &f, Poly &) { r = IterIrredTest(f); });
    } else {
        inAnyRing(job, operands);
    }
}

// GF2X has neither of these operations.
template <class Poly> void overLargerField(const Job &job) {
    using C = typename Poly::coeff_type;
    auto operands = job.operands(read<Poly>);
    if (job.operation == "resultant") {
        solveForNumber<C>(job, operands, [](C &r, Poly &a, Poly &b) { resultant(r, a, b); });
    } else if (job.operation == "roots") {
        auto work = [](Vec<C> &roots, Poly &f, Poly &) { FindRoots(roots, f); };
        job.solve(
            operands, [] { return Vec<C>(); }, work,
            [](const Vec<C> &roots) {
                Answer answer;
                for (const C &root : roots) {
                    answer.push_back(Plain{1, 1, {digits(-root), "1"}, {}});
                }
                return answer;
            });
    } else {
        overField(job, operands);
    }
}

template <class C, class... More> void determinants(const Job &job, More... more) {
    auto matrices = job.operands([](const Plain &plain) {
        long n = side(plain);
        Mat<C> matrix(INIT_SIZE, n, n);
        for (long i = 0; i < n * n; i++) {
            matrix.put(i / n, i % n, parse<C>(plain.coefficients[i]));
        }
        return matrix;
    });
    solveForNumber<C>(job, matrices, [&](C &r, Mat<C> &matrix, Mat<C> &) { determinant(r, matrix, more...); });
}

void overIntegers(const Job &job) {
    auto operands = job.operands(read<ZZX>);
    if (job.operation == "resultant") {
        solveForNumber<ZZ>(job, operands, [](ZZ &r, ZZX &a, ZZX &b) { resultant(r, a, b, PROVED); });
    } else {
        inAnyRing(job, operands);
    }
}

void overBits(const Job &job) {
    auto operands = job.operands(read<GF2X>);
    overField(job, operands);
}

template <class Element> void overExtension(const Job &job) {
    Element::init(fromCode<typename Element::rep_type>(job.modulus));
    overLargerField<typename Element::poly_type>(job);
}

void run(const Job &job) {
    characteristic = conv<ZZ>(job.prime.c_str());
    bool det = job.operation == "det";
    if (job.prime == "0") {
        det ? determinants<ZZ>(job, PROVED) : overIntegers(job);
    } else if (job.prime == "2") {
        det ? determinants<GF2>(job) : job.isExtension() ? overExtension<GF2E>(job) : overBits(job);
    } else if (job.fits(NTL_SP_NBITS)) {
        zz_p::init(std::stol(job.prime));
        det ? determinants<zz_p>(job) : job.isExtension() ? overExtension<zz_pE>(job) : overLargerField<zz_pX>(job);
    } else {
        ZZ_p::init(characteristic);
        det ? determinants<ZZ_p>(job) : job.isExtension() ? overExtension<ZZ_pE>(job) : overLargerField<ZZ_pX>(job);
    }
}

} // namespace

int main(int argc, char **argv) {
    // NTL records in its headers what its build found the processor to have.
#ifdef NTL_HAVE_PCLMUL
    bool tuned = true;
#else
    bool tuned = false;
#endif
    return drive(argc, argv, "NTL " NTL_VERSION " " + buildOf(reinterpret_cast<void *>(_ntl_GetTime), tuned), run);
}
