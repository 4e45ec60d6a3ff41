// What the drivers share: arguments, the exchange format (see Exchange.java) and the clock.
//
// Usage: DRIVER OPERATION RING BATCH_SECONDS BATCHES CAP_SECONDS INPUT OUTPUT
// A driver prints its library's version, then the nanoseconds of one call, and writes the answer to OUTPUT.
#pragma once

#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <fstream>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

constexpr int EXIT_OVER_CAP = 3;

// Dense, constant term first, when there is one variable. Otherwise each coefficient has its own exponents.
struct Plain {
    long variables = 1;
    long multiplicity = 1;
    std::vector<std::string> coefficients;
    std::vector<unsigned long> exponents;

    long size() const {
        return static_cast<long>(coefficients.size());
    }
};

class Job {
  public:
    std::string operation;
    // A decimal prime, "0" for the integers, or "256" for GF(2^8).
    std::string ring;
    std::vector<Plain> inputs;
    std::vector<Plain> answer;

    explicit Job(char **argv)
        : operation(argv[1]), ring(argv[2]), batchSeconds(std::stod(argv[3])), batches(std::stoi(argv[4])),
          capSeconds(std::stod(argv[5])), output(argv[7]) {
        std::ifstream in(argv[6]);
        Plain plain;
        for (long terms = 0; in >> plain.variables >> plain.multiplicity >> terms; plain = Plain()) {
            for (long i = 0; i < terms; i++) {
                in >> plain.coefficients.emplace_back();
                for (long v = 0; plain.variables > 1 && v < plain.variables; v++) {
                    in >> plain.exponents.emplace_back();
                }
            }
            inputs.push_back(std::move(plain));
        }
        if (inputs.empty()) {
            throw std::runtime_error("no input");
        }
    }

    // Whether the modulus is below 2^bits, for at most 64 bits.
    bool fits(int bits) const {
        return ring.size() <= 20 && (ring.size() < 20 || ring <= "18446744073709551615") &&
               (bits == 64 || std::stoul(ring) >> bits == 0);
    }

    // Prints the least mean time of a batch. Slow work gets fewer batches, and only the first call has a cap.
    template <class Work> void time(Work work) const {
        std::signal(SIGALRM, [](int) { _exit(EXIT_OVER_CAP); });
        setAlarm(capSeconds);
        double start = now();
        work();
        double best = now() - start;
        setAlarm(0);
        for (int batch = 0; batch < batches && now() - start < 2 * batches * batchSeconds; batch++) {
            // Reading the clock after every call would show in the smallest rows.
            long stride = std::max(1L, static_cast<long>(1e-3 / best));
            long calls = 0;
            double begin = now();
            do {
                for (long i = 0; i < stride; i++) {
                    work();
                }
                calls += stride;
            } while (now() - begin < batchSeconds);
            double mean = (now() - begin) / static_cast<double>(calls);
            best = batch == 0 && calls > 1 ? mean : std::min(best, mean);
        }
        std::cout << std::fixed << best * 1e9 << std::endl;
    }

    void writeAnswer() const {
        std::ofstream out(output);
        for (const Plain &plain : answer) {
            out << plain.variables << ' ' << plain.multiplicity << ' ' << plain.size() << '\n';
            for (long i = 0; i < plain.size(); i++) {
                out << plain.coefficients[i];
                for (long v = 0; plain.variables > 1 && v < plain.variables; v++) {
                    out << ' ' << plain.exponents[i * plain.variables + v];
                }
                out << '\n';
            }
        }
    }

  private:
    double batchSeconds;
    int batches;
    double capSeconds;
    std::string output;

    static double now() {
        return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
    }

    static void setAlarm(double seconds) {
        itimerval timer{};
        timer.it_value.tv_sec = static_cast<long>(seconds);
        timer.it_value.tv_usec = static_cast<long>((seconds - static_cast<double>(timer.it_value.tv_sec)) * 1e6);
        setitimer(ITIMER_REAL, &timer, nullptr);
    }
};

// A dense polynomial from a function that gives each coefficient's digits.
template <class Digits> Plain dense(long length, long multiplicity, Digits digits) {
    Plain plain;
    plain.multiplicity = multiplicity;
    for (long i = 0; i < length; i++) {
        plain.coefficients.push_back(digits(i));
    }
    return plain;
}

inline int drive(int argc, char **argv, const std::string &version, void (*run)(Job &)) {
    if (argc != 8) {
        std::cerr << "usage: " << argv[0] << " OPERATION RING BATCH_SECONDS BATCHES CAP_SECONDS INPUT OUTPUT\n";
        return 2;
    }
    std::cout << version << std::endl;
    Job job(argv);
    run(job);
    job.writeAnswer();
    return 0;
}
