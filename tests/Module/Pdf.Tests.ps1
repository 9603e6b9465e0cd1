# What a PDF holds is tested in xunit. Here it is that each host can start the worker that reads it.
BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    function New-Pdf([string] $Name, [string] $Page) {
        [string] $content = 'BT /F 10 Tf 12 TL 50 700 Td (a phrase that) Tj T* (wraps) Tj ET'
        [string[]] $objects = @(
            '<</Type/Catalog/Pages 2 0 R>>'
            '<</Type/Pages/Count 1/Kids[3 0 R]>>'
            $Page
            "<</Length $($content.Length)>>`nstream`n$content`nendstream"
        )
        New-TestFile $Name (Get-PdfOfObjects $objects)
    }
}

Describe 'A PDF' {
    BeforeAll {
        [string] $font = '<</Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>'
        [string] $good = New-Pdf good.pdf "<</Type/Page/Parent 2 0 R/Contents 4 0 R/Resources<</Font<</F $font>>>>>>"
    }

    It 'is searched across the end of a line' {
        (Find-Substring 'that wraps' $good -Document).Location | Should -BeExactly 'page 1'
    }

    It 'is searched beside one that overflows the stack of its reader' {
        if (Test-Wine) { Set-ItResult -Skipped -Because 'Wine does not end a process whose stack overflows' }
        [string] $looping = New-Pdf looping.pdf '3 0 R'

        $outcome = Get-Outcome { Find-Substring 'that wraps' $looping, $good -Document }

        $outcome.Errors | Should -BeExactly DamagedDocument
        $outcome.Records[0].Exception.Message | Should -BeLike '*looping.pdf*Its reader*'
        $outcome.Output.Location | Should -BeExactly 'page 1'
    }
}
