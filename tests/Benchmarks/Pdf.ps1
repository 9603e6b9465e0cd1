# A folder of 100 PDFs of 1 to 20 pages, beside pdftotext run on each with grep counting the lines that it writes.

if (Test-Wanted 'Documents: PDF') {
    [string] $pdfFolder = Get-Data pdf
    [scriptblock] $convert = { sh -c 'for file in "$1"/*.pdf; do pdftotext "$file" -; done | grep -c -F mallory' sh $pdfFolder }
    Compare-Job 'Documents: PDF, 100 files, 1,050 pages' @{ Run = { Find-Substring mallory "$pdfFolder/*.pdf" -Document -CaseSensitive } } `
        @{ Name = 'pdftotext'; Goal = 1; Answer = { $args[0][0] }; Run = (Get-Program pdftotext) ? $convert : $null }
}
