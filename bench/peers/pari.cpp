// Times PARI through its library, on its word-size and packed types where they apply, so that gp costs nothing.
#include "driver.h"

#include <pari/pari.h>

namespace {

// The digits of a real root; see Operation.java.
constexpr long ROOT_DIGITS = 38;

GEN integer(const std::string &text) {
    return text[0] == '-' ? negi(strtoi(text.c_str() + 1)) : strtoi(text.c_str());
}

GEN read(const Plain &plain) {
    GEN coefficients = cgetg(plain.size() + 1, t_VEC);
    for (long i = 0; i < plain.size(); i++) {
        gel(coefficients, i + 1) = integer(plain.coefficients[i]);
    }
    return RgV_to_RgX(coefficients, 0);
}

Plain written(GEN f, long multiplicity) {
    return dense(lgpol(f), multiplicity, [&](long i) { return std::string(itostr(gel(f, i + 2))); });
}

// Times work that leaves its result on PARI's stack, and gives the last result.
template <class Work> GEN timed(const Job &job, Work work) {
    pari_sp top = avma;
    GEN result = nullptr;
    job.time([&] {
        set_avma(top);
        result = work();
    });
    return result;
}

void writeFactors(Job &job, GEN factors, GEN (*lift)(GEN)) {
    GEN exponents = gel(factors, 2);
    for (long k = 1; k < lg(exponents); k++) {
        long multiplicity = typ(exponents) == t_VECSMALL ? exponents[k] : itos(gel(exponents, k));
        job.answer.push_back(written(lift(gmael(factors, 1, k)), multiplicity));
    }
}

void realRoots(Job &job, GEN f) {
    GEN roots = timed(job, [&] { return realroots(f, nullptr, ndec2prec(ROOT_DIGITS)); });
    GEN scale = powuu(10, ROOT_DIGITS);
    long error = 0;
    job.answer.push_back(dense(lg(roots) - 1, 1, [&](long i) {
        return std::string(itostr(grndtoi(gmul(gel(roots, i + 1), scale), &error)));
    }));
}

void bits(Job &job, GEN a, GEN b) {
    if (job.operation == "factor") {
        writeFactors(job, timed(job, [&] { return F2x_factor(a); }), F2x_to_ZX);
    } else {
        auto operation = job.operation == "mul" ? F2x_mul : F2x_gcd;
        job.answer.push_back(written(F2x_to_ZX(timed(job, [&] { return operation(a, b); })), 1));
    }
}

void words(Job &job, GEN a, GEN b, ulong p) {
    if (job.operation == "factor") {
        writeFactors(job, timed(job, [&] { return Flx_factor(a, p); }), Flx_to_ZX);
    } else {
        auto operation = job.operation == "mul" ? Flx_mul : Flx_gcd;
        job.answer.push_back(written(Flx_to_ZX(timed(job, [&] { return operation(a, b, p); })), 1));
    }
}

void run(Job &job) {
    GEN a = read(job.inputs.front());
    GEN b = read(job.inputs.back());
    GEN p = integer(job.ring);
    if (job.operation == "real") {
        realRoots(job, a);
    } else if (job.ring == "0") {
        writeFactors(job, timed(job, [&] { return ZX_factor(a); }), gcopy);
    } else if (job.ring == "2") {
        bits(job, ZX_to_F2x(a), ZX_to_F2x(b));
    } else if (job.fits(64)) {
        words(job, ZX_to_Flx(a, itou(p)), ZX_to_Flx(b, itou(p)), itou(p));
    } else {
        writeFactors(job, timed(job, [&] { return FpX_factor(a, p); }), gcopy);
    }
}

} // namespace

int main(int argc, char **argv) {
    pari_init_opts(size_t{2} << 30, 500000, INIT_JMPm | INIT_DFTm | INIT_noIMTm);
    GEN version = pari_version();
    std::string name = "PARI";
    for (long i = 1; i <= 3; i++) {
        name += (i == 1 ? " " : ".") + std::to_string(itos(gel(version, i)));
    }
    return drive(argc, argv, name, run);
}
