#!/bin/sh
# Makes the bundled fonts from unhinted Roboto 2.138. Needs fonttools.
# Usage: subset.sh FOLDER_WITH_ROBOTO_TTF_FILES
set -eu
out=$(dirname "$0")
latin=20-7E,A0-17F,192,1A0-1A1,1AF-1B0,218-21B,259,2BC,2C6-2DD,300-30C,323,327-328,1E80-1E85,1E9E,1EA0-1EF9
greek_cyrillic=384-3CE,400-45F,490-493,49A-49B,4A2-4A3,4AE-4B3,4BA-4BB,4D8-4D9,4E8-4E9
symbols=2000-2044,2070-208E,20A0-20BF,2103,2109,2113,2116,2122,2126,2150-215E,2190-22FF,25A0-25FF,FFFD
common="--no-hinting --notdef-outline --name-IDs=0,1,2,5,13,14"
for weight in Light Regular Medium Bold; do
    pyftsubset "$1/Roboto-$weight.ttf" $common --unicodes="$latin,$greek_cyrillic,$symbols" \
        --layout-features=kern --drop-tables+=GSUB --output-file="$out/Roboto-$weight.ttf"
    pyftsubset "$1/Roboto-$weight.ttf" $common --unicodes=20-7E \
        --drop-tables+=GSUB,GPOS,GDEF --output-file="$out/Roboto-$weight-ascii.ttf"
done
