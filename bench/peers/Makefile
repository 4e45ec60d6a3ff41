# Builds a driver into OUT. CPPFLAGS and LDFLAGS can point at another build of a library.
OUT ?= ../target/peers
CXXFLAGS ?= -O2 -Wall -Wextra

LIBS_flint = -lflint -lmpfr -lgmp
LIBS_ntl = -lntl -lgmp -pthread
LIBS_pari = -lpari

all: $(OUT)/flint $(OUT)/ntl $(OUT)/pari

$(OUT)/%: %.cpp driver.h
	mkdir -p $(OUT)
	$(CXX) -std=c++17 $(CPPFLAGS) $(CXXFLAGS) $< -o $@ $(LDFLAGS) $(LIBS_$*)
