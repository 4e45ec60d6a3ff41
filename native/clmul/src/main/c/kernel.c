/* One kernel. This file is compiled once for each set of instructions, whose name is VARIANT. */
#include "lanes.h"

#include "products.h"
#include "division.h"
#include "euclid.h"
#include "residues.h"
#include "fields.h"

#define TEXT(name) #name
#define DEFINE(name)                                                                                                   \
    const kernel polyfield_##name = {TEXT(name),    LANES / 2,  multiply,      multiply_four,   divide,                \
                                     euclid,        prepare,    square,        multiply_modulo, differences,           \
                                     field_product, field_each, field_matrices}
#define DEFINE_AS(name) DEFINE(name)

DEFINE_AS(VARIANT);
