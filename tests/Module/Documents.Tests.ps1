BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    function Get-Mail($Name, [byte[]] $Attached) {
        Get-Bytes (@(
                'From: ops@example.com', 'To: desk@example.com', 'Subject: Disk report', 'MIME-Version: 1.0'
                'Content-Type: multipart/mixed; boundary=b', '', '--b', '', 'See the file.', '--b'
                'Content-Type: application/octet-stream', "Content-Disposition: attachment; filename=$Name"
                'Content-Transfer-Encoding: base64', '', [Convert]::ToBase64String($Attached, 'InsertLineBreaks'), '--b--', ''
            ) -join "`r`n")
    }

    function Get-Sheet($Rows) {
        $spaces = 'office', 'table', 'text' | ForEach-Object { "xmlns:$_='urn:oasis:names:tc:opendocument:xmlns:${_}:1.0'" }
        $cells = $Rows | ForEach-Object { "<table:table-row>$(-join ($_ -replace '.+', '<table:table-cell><text:p>$0</text:p></table:table-cell>'))</table:table-row>" }
        $body = "<office:body><office:spreadsheet><table:table table:name='Hosts'>$cells</table:table></office:spreadsheet></office:body>"
        Get-Zip ([ordered] @{
                'mimetype'              = Get-Bytes application/vnd.oasis.opendocument.spreadsheet
                'content.xml'           = Get-Bytes "<office:document-content $spaces>$body</office:document-content>"
                'META-INF/manifest.xml' = Get-Bytes '<manifest />'
            })
    }

    $pdfBytes = Get-Pdf ('Cover', 'of the report'), ('The disk', 'is full today')
    $pdf = New-TestFile all/report.pdf $pdfBytes
    $rtf = New-TestFile all/note.rtf '{\rtf1 first\par The disk is {\b fu}ll\par}'
    $sheet = New-TestFile all/hosts.ods (Get-Sheet ('name', 'state'), ('db01', 'disk is full'))
    $plain = New-TestFile all/plain.txt "disk`nis full`ndisk is full"
    $mail = New-TestFile mail.eml (Get-Mail report.pdf $pdfBytes)
    $bundle = New-TestFile bundle.zip (Get-Zip @{ 'inbox/mail.eml' = [IO.File]::ReadAllBytes($mail) })
}

Describe '-Document' {
    It 'gives results in order, with locations, on <_> threads' -ForEach 1, 4 {
        Find-Substring 'disk is full' "$TestDrive/all" -Document -ThrottleLimit $_ |
            ForEach-Object { "$($_.Filename) $($_.LineNumber) $($_.Location) $($_.ByteOffset) $($_.Matches[0].ByteOffset)".Trim() } |
            Should -Be 'hosts.ods 2 Hosts!B2', 'note.rtf 2', 'plain.txt 3  13 13', 'report.pdf 3 page 2'
    }

    It 'lets a space fit the end of a line of a PDF, also with -Loose' {
        (Find-Substring 'disk is' $pdf -Document).Line | Should -BeExactly "The disk`nis full today"
        (Find-Substring 'dísk is' $pdf -Document -Loose).Value | Should -BeExactly "disk`nis"
        (Get-Substring -From 'disk is ' -To ' today' $pdf -Document).Value | Should -BeExactly full
    }

    It 'reads a PDF that is attached to a mail inside a zip' {
        $hit = Find-Substring 'full today' $bundle -Document
        $hit.Entry, $hit.Location | Should -Be 'inbox/mail.eml/report.pdf', 'page 2'
        (Find-Substring report $bundle -Document -EntryInclude *.pdf).Line | Should -Be 'of the report'
    }

    It 'gives the cell of each occurrence, and of each piece' {
        (Find-Substring db01, full $sheet -Document -AllMatches).Location | Should -Be 'Hosts!A2', 'Hosts!B2'
        $piece = Get-Substring -From 'disk ' -To ' full' $sheet -Document
        $piece.Value, $piece.Location, $piece.ByteOffset | Should -Be 'is', 'Hosts!B2', $null
    }

    It 'keeps the location in a chain, in the view and through serialization' {
        $hit = Find-Substring db01 $sheet -Document | Find-Substring full
        $hit.Location | Should -Be 'Hosts!B2'
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($hit))
        $hit, $copy | Get-View | Should -BeLike '*hosts.ods (Hosts!B2):2:db01*'
    }

    It 'shows the location of a hit, and not of its context' {
        (Find-Substring db01 $sheet -Document -Context 1 | Get-View) -replace '.*hosts.ods' |
            Should -Be ":1:name`tstate", " (Hosts!A2):2:db01`tdisk is full"
    }

    It 'counts, gives context and judges whole files' {
        (Measure-Substring 'disk is' "$TestDrive/all" -Document -By Total).Count | Should -Be 4
        (Find-Substring full $rtf -Document -Context 1).Context.PreContext | Should -Be first
        (Find-Substring cover, today $pdf -Document -RequireAll -Scope File).Location | Should -Be 'page 1', 'page 2'
    }

    It 'reads a piped stream, and is not undone by -NoBinary' {
        $stream = [IO.MemoryStream]::new([IO.File]::ReadAllBytes($sheet))
        ($stream | Find-Substring db01 -Document -NoBinary).Location | Should -Be 'Hosts!A2'
    }

    It 'reports <Id>, and goes on' -ForEach @(
        @{ Id = 'DamagedDocument'; Content = '%PDF-1.4 and no more' }
        @{ Id = 'UnsupportedDocument'; Content = '!BDN....SM' }
    ) {
        $outcome = Get-Outcome { Find-Substring full (New-TestFile odd.bin $Content), $rtf -Document }
        $outcome.Errors | Should -Be $Id
        $outcome.Output.Filename | Should -Be note.rtf
    }

    It 'stops at 16 documents inside one another' {
        $bytes = Get-Bytes needle
        $header = "From: a@example.com`nTo: b@example.com`nSubject: s`nContent-Type: application/octet-stream; name=m`n`n"
        1..17 | ForEach-Object { $bytes = (Get-Bytes $header) + $bytes }
        (Get-Outcome { Find-Substring needle (New-TestFile deep.eml $bytes) -Document }).Errors | Should -Be ArchiveTooDeep
    }
}

Describe 'Without -Document' {
    It 'a document is searched as stored, with a warning' {
        $outcome = Get-Outcome { Find-Substring db01 $sheet, $plain }
        $outcome.Output.Entry | Should -Be content.xml
        $outcome.Warnings | Should -BeLike "'*hosts.ods' is a document*Add -Document."
        (Get-Outcome { Measure-Substring x $bundle }).Warnings | Should -BeLike "*mail.eml' is a document*"
        (Get-Outcome { Get-Substring -From zzz -To y $pdf }).Warnings | Should -BeLike '*Add -Document.'
    }

    It 'there is no warning where the bytes as stored were asked for, or binary files left out' {
        (Get-Outcome { Find-Substring x $pdf, $rtf -NoDecompress }).Warnings | Should -BeNullOrEmpty
        (Get-Outcome { Find-Substring x $pdf -NoBinary }).Warnings | Should -BeNullOrEmpty
    }
}
