// Times NTL, on the most specific of its types that holds the ring.
#include "driver.h"

#include <sstream>

#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>
#include <NTL/ZZXFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pXFactoring.h>
#include <NTL/version.h>

using namespace NTL;

namespace {

template <class Coefficient> void parse(Coefficient &c, const std::string &text) {
    conv(c, conv<ZZ>(text.c_str()));
}

GF2X fromBits(unsigned long bits) {
    GF2X result;
    for (long i = 0; bits >> i != 0; i++) {
        SetCoeff(result, i, static_cast<long>(bits >> i & 1));
    }
    return result;
}

void parse(GF2E &c, const std::string &text) {
    conv(c, fromBits(std::stoul(text)));
}

template <class Coefficient> std::string digits(const Coefficient &c) {
    std::ostringstream text;
    text << c;
    return text.str();
}

std::string digits(const zz_p &c) {
    return std::to_string(rep(c));
}

std::string digits(const GF2E &c) {
    unsigned char byte = 0;
    BytesFromGF2X(&byte, rep(c), 1);
    return std::to_string(byte);
}

template <class Poly> Poly read(const Plain &plain) {
    Poly f;
    typename Poly::coeff_type c;
    for (long i = plain.size() - 1; i >= 0; i--) {
        parse(c, plain.coefficients[i]);
        SetCoeff(f, i, c);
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

template <class Poly> void runOn(Job &job) {
    Poly a = read<Poly>(job.inputs.front());
    Poly b = read<Poly>(job.inputs.back());
    Poly result;
    if (job.operation == "factor") {
        Vec<Pair<Poly, long>> factors;
        job.time([&] { factorInto(factors, a); });
        for (const auto &pair : factors) {
            job.answer.push_back(written(pair.a, pair.b));
        }
        return;
    }
    if (job.operation == "mul") {
        job.time([&] { mul(result, a, b); });
    } else {
        job.time([&] { GCD(result, a, b); });
    }
    job.answer.push_back(written(result, 1));
}

void run(Job &job) {
    if (job.ring == "0") {
        runOn<ZZX>(job);
    } else if (job.ring == "2") {
        runOn<GF2X>(job);
    } else if (job.ring == "256") {
        GF2E::init(fromBits(0x11d));
        runOn<GF2EX>(job);
    } else if (job.fits(NTL_SP_NBITS)) {
        zz_p::init(std::stol(job.ring));
        runOn<zz_pX>(job);
    } else {
        ZZ_p::init(conv<ZZ>(job.ring.c_str()));
        runOn<ZZ_pX>(job);
    }
}

} // namespace

int main(int argc, char **argv) {
#ifdef NTL_HAVE_PCLMUL
    const char *carryless = " with PCLMUL";
#else
    const char *carryless = " without PCLMUL";
#endif
    return drive(argc, argv, std::string("NTL " NTL_VERSION) + carryless, run);
}
