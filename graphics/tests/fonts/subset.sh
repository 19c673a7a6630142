#!/bin/sh
# Makes the tests' fonts from Debian's fonts-noto-core, fonts-noto-cjk and fonts-noto-color-emoji. Needs fonttools.
# Usage: subset.sh /usr/share/fonts
set -eu
out=$(dirname "$0")
noto=$1/truetype/noto
cut() {
    source=$1 name=$2
    shift 2
    pyftsubset "$source" --no-hinting --name-IDs=0,1,2,13,14 --output-file="$out/$name" "$@"
}
cut "$noto/NotoSansArabic-Regular.ttf" Arabic.ttf --unicodes=20,60C,61F,621-652,660-669
cut "$noto/NotoSansHebrew-Regular.ttf" Hebrew.ttf --unicodes=20,5B0-5EA
cut "$noto/NotoSansDevanagari-Regular.ttf" Devanagari.ttf --text="नमस्ते दुनिया हिन्दी किक्षत्र"
cut "$noto/NotoSansThai-Regular.ttf" Thai.ttf --unicodes=E01-E5B
cut "$1/opentype/noto/NotoSansCJK-Regular.ttc" Han.otf --font-number=0 --text="你好世界骨。，"
cut "$noto/NotoColorEmoji.ttf" Emoji.ttf --unicodes=200D,2764,FE0F,1F1EB,1F1F7,1F467,1F468,1F469
python3 "$out/make_squares.py" "$out"
