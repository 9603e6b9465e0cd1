BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"
    [byte[]] $data = 0xFF, 0xFE, 0xDE, 0xAD, 0xBE, 0xEF, 0x00, 0x12, 0x4D, 0x5A, 0xDE, 0xAD, 0x01, 0xEF
    $file = New-TestFile data.bin $data
}

Describe 'Find-ByteSequence' {
    It 'finds <Offsets> for <Command>' -ForEach @(
        @{ Command = { Find-ByteSequence DEADBEEF $file }; Offsets = '2' }
        @{ Command = { Find-ByteSequence -Hex 'DE AD ?? EF', 'ff-fe' $file }; Offsets = '0 2 10' }
        @{ Command = { Find-ByteSequence -Hex 0xDE, 0xAD, 0x01 $file }; Offsets = '10' }
        @{ Command = { Find-ByteSequence 0012 $file }; Offsets = '6' }
        @{ Command = { Find-ByteSequence 00, 12 $file }; Offsets = '6' }
        @{ Command = { Find-ByteSequence 0012, FFFE $file }; Offsets = '0 6' }
        @{ Command = { Find-ByteSequence -Hex 4D $file }; Offsets = '8' }
        @{ Command = { Find-ByteSequence 0x4D, 0x5A $file }; Offsets = '8' }
        @{ Command = { Find-ByteSequence 0x12 $file }; Offsets = '7' }
        @{ Command = { Find-ByteSequence 12 $file }; Offsets = '7' }
        @{ Command = { Find-ByteSequence -Bytes 0xDE, 0xAD $file -First 1 }; Offsets = '2' }
        @{ Command = { Find-ByteSequence -Text mz $file }; Offsets = '8' }
        @{ Command = { Find-ByteSequence -Text mz $file -CaseSensitive }; Offsets = '' }
        @{ Command = { Find-ByteSequence DEAD -InputObject $data }; Offsets = '2 10' }
        @{ Command = { $data | Find-ByteSequence DEAD }; Offsets = '2 10' }
        @{ Command = { $data, $data | Find-ByteSequence FFFE }; Offsets = '0 0' }
        @{ Command = { [IO.MemoryStream]::new($data) | Find-ByteSequence DEAD }; Offsets = '2 10' }
        @{ Command = { Get-Content $file -AsByteStream -ReadCount 3 | Find-ByteSequence DEAD }; Offsets = '2 10' }
    ) {
        "$((& $Command).ByteOffset)" | Should -Be $Offsets
    }

    It 'says in which encoding it found text' {
        $result = Find-ByteSequence -Text 'Пароль' -InputObject ([byte[]] (@(7) + (Get-Bytes 'пароль' utf-16BE)))
        $result.ByteOffset, $result.Length, $result.Encoding, $result.Pattern | Should -BeExactly 1, 12, 'utf-16BE', 'Пароль'
    }

    It 'shows context as a hex dump' {
        $result = Find-ByteSequence '4D 5A' -InputObject $data -Context 3, 2
        $result.Bytes + $result.Context.PreContext | Should -Be 0x4D, 0x5A, 0xEF, 0x00, 0x12
        $result | Get-View |
            Should -BeExactly 'InputStream:0x00000008:4D 5A', '00000000                 EF 00 12[4D 5A]DE AD                   ...MZ..'
    }

    It 'gives one Boolean with -Quiet' {
        (Find-ByteSequence DEAD $file -Quiet), (Find-ByteSequence C0DE $file -Quiet) | Should -Be $true, $false
    }

    It 'refuses malformed hex and text input' {
        { Find-ByteSequence 'DE AG' $file } | Should -Throw -ErrorId 'InvalidHex,*' -ExpectedMessage '*character 5*'
        { Find-ByteSequence -Hex (0..1) $file } | Should -Throw -ExpectedMessage '*quotes*'
        { 'DEAD' | Find-ByteSequence DEAD } | Should -Throw -ErrorId 'UnsupportedInput,*'
    }
}
