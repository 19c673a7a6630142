#!/bin/sh
# Cuts res/font from Google's Noto fonts, which are under the SIL Open Font License 1.1 (OFL.txt), to the characters
# of res/values/languages.xml. Needs fonttools and Debian's fonts-noto-core, fonts-noto-cjk and fonts-noto-color-emoji.
set -eu
res=$(dirname "$0")/../res
noto=/usr/share/fonts/truetype/noto
cut() {
    text=$(sed -n "s/.*\"in_${1%.*}\">\(.*\)<.*/\1/p" "$res/values/languages.xml" | tr -d 'A-Za-z0-9() !:-')
    pyftsubset "$2" --font-number=0 --no-hinting --name-IDs=0,1,2,13,14 --text="$text${3-}" --output-file="$res/font/$1"
}
cut arabic.ttf $noto/NotoSansArabic-Regular.ttf
cut hebrew.ttf $noto/NotoSansHebrew-Regular.ttf
cut hindi.ttf $noto/NotoSansDevanagari-Regular.ttf
# Shaping splits SARA AM into these two.
cut thai.ttf $noto/NotoSansThai-Regular.ttf "ํา"
cut chinese.otf /usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc
cut emoji.ttf $noto/NotoColorEmoji.ttf
