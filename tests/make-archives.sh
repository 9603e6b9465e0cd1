#!/usr/bin/env bash
# Makes the archives that Archives.Tests.ps1 searches, with the programs that people make them with.
# It makes none if one of those is not installed.
set -euo pipefail
for tool in 7zz bzip2 gcab lz4 tar xz zip zstd; do
    command -v "$tool" >/dev/null || exit 0
done

export LC_ALL=C.UTF-8
cd "$1"
mkdir -p files/logs single several sparse refused large
seven() { 7zz a -bso0 -bsp0 "$@"; }

cd files
{ echo 'hit first'; seq 30000 | awk '{ print "line", $1 * 7919 % 10007, $1 % 500 ? "" : "hit" }'; echo 'hit last'; } >logs/app.log
printf 'one\nhit\n' >logs/Müller.txt
: >logs/empty
printf 'two\nlines\nhit\n' | gzip >logs/old.log.gz

# Each of these holds logs/app.log alone.
pack() { local name=$1; shift; "$@" <logs/app.log >"../single/$name"; }
halves() { head -c 100001 logs/app.log | "$@"; tail -c +100002 logs/app.log | "$@"; }
pack plain.xz xz
pack blocks.xz xz -T2 --block-size=50000 --check=sha256
pack filters.xz xz --delta --x86 --lzma2 --check=crc32
pack joined.xz halves xz
pack plain.bz2 bzip2 -1
pack joined.bz2 halves bzip2
pack plain.zst zstd
pack long.zst zstd --long=28
pack joined.zst halves zstd
pack skippable.zst sh -c 'printf "\120\052\115\030\002\0\0\0ab"; zstd'
pack plain.lz4 lz4
pack linked.lz4 lz4 -q -B4 -BD -BX
pack legacy.lz4 lz4 -l
pack joined.lz4 halves lz4
size=$(wc -c <logs/app.log)
pack kernel.lz4 bash -c "lz4 -l; printf '$(printf '\\x%02x' $((size & 255)) $((size >> 8 & 255)) $((size >> 16)) 0)'"

# Each of these holds the folder.
for method in Copy LZMA LZMA2 PPMd BZip2 Deflate Deflate64; do seven "../several/$method.7z" -m0=$method logs; done
seven ../several/loose.7z -ms=off -mhc=off logs
seven ../several/BCJ2.7z -mf=BCJ2 logs
for method in Deflate64 BZip2 LZMA PPMd XZ; do seven "../several/$method.zip" -tzip -mm=$method logs; done
zip -qr -fz ../several/zip64.zip logs
zip -qr - logs | cat >../several/streamed.zip
zip -qr0 ../stored.zip logs
cat "$(type -P true)" ../stored.zip >../several/program.zip.bin
{ printf 'MZ stub'; cat ../stored.zip; } >../several/adjusted.exe && zip -qA ../several/adjusted.exe
gcab -c ../several/stored.cab logs/*
gcab -cz ../several/mszip.cab logs/*
for format in v7 ustar gnu pax; do tar -cf "../several/$format.tar" --format=$format logs; done
tar -cf ../several/label.tar --label=weekly logs
tar -cf ../several/incremental.tar --listed-incremental=snapshot logs
tar -cJf ../several/logs.tar.xz logs

for piece in $(seq 30); do printf '\nhit %s\n' "$piece" | dd of=holes.log bs=64K seek="$piece" status=none; done
truncate -s +64K holes.log
tar -cSf ../sparse/gnu.tar --format=gnu holes.log logs/old.log.gz
for version in 0.0 0.1 1.0; do tar -cSf "../sparse/pax-$version.tar" --format=pax --sparse-version=$version holes.log logs/old.log.gz; done

seven ../refused/content.7z -psecret logs
seven ../refused/names.7z -psecret -mhe logs
seven ../refused/aes.zip -tzip -psecret -mem=AES256 logs
seven ../refused/pieces.7z -v4k logs
zip -qr0 -s 64k ../refused/pieces.zip logs

# Past the limits. Joined streams are quicker to make than one long one.
lines() { head -c 64M < <(yes "$(printf '%065535d' 0)" 2>/dev/null); }
repeat() { "${@:2}" >one; for _ in $(seq 17); do cat one; done >"../large/$1"; }
lines | repeat bomb.xz xz -0
lines | repeat bomb.zst zstd
lines | repeat bomb.bz2 bzip2
lines | lz4 | repeat bomb.lz4.zst zstd
echo hit | zstd --long=31 >../large/window.zst
echo hit | xz --lzma2=dict=1536MiB,mf=hc3 >../large/dictionary.xz
echo hit | seven ../large/model.7z -si -m0=PPMd:mem=1100m
