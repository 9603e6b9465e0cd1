# A folder of 100 PDFs of 1 to 20 pages, beside pdftotext run on each with grep counting the lines that it writes.

if (Test-Wanted 'Documents: PDF') {
    [string] $pdfFolder = "$DataFolder/pdf"
    if (-not (Test-Path -LiteralPath $pdfFolder)) {
        Add-Type -Path "$PSScriptRoot/../StringMatch.Engine.Tests/Documents/PdfWriter.cs"
        [string[]] $common = -split 'the of and to in that is was for with as by on not this report figure result which between'
        [string[]] $pdfWords = $common * 200 + 'mallory'
        $null = [IO.Directory]::CreateDirectory("$pdfFolder.partial")
        foreach ($number in 0..99) {
            [byte[]] $report = [StringMatch.Engine.Tests.Documents.PdfWriter]::Report($number, 1 + $number % 20, $pdfWords)
            [IO.File]::WriteAllBytes("$pdfFolder.partial/$number.pdf", $report)
        }
        Move-Item -LiteralPath "$pdfFolder.partial" -Destination $pdfFolder
    }
    [scriptblock] $convert = { sh -c 'for file in "$1"/*.pdf; do pdftotext "$file" -; done | grep -c -F mallory' sh $pdfFolder }
    Compare-Job 'Documents: PDF, 100 files, 1,050 pages' @{ Run = { Find-Substring mallory "$pdfFolder/*.pdf" -Document -CaseSensitive } } `
        @{ Name = 'pdftotext'; Goal = 1; Answer = { $args[0][0] }; Run = (Get-Program pdftotext) ? $convert : $null }
}
