# Measure-Substring beside ripgrep, which counts lines, and Hyperscan, which counts occurrences.

[scriptblock] $lineCount = { $args[0][0].LineCount }
[scriptblock] $printed = { [long] $args[0][0] }
[string] $log = Get-Data log

if (Test-Wanted 'Counting the frequent pattern') {
    Compare-Job 'Counting the frequent pattern' @{ Run = { Measure-Substring $Patterns.Frequent $log }; Answer = $lineCount } `
        (Get-Ripgrep '-c', '-i', '-e', $Patterns.Frequent, $log 2.5 $printed) $log
}

if (Test-Wanted 'Counting a short whole word') {
    Compare-Job 'Counting a short whole word' @{ Run = { Measure-Substring $Patterns.ShortWord $log -WholeWord }; Answer = $lineCount } `
        (Get-Ripgrep '-c', '-i', '-w', '-e', $Patterns.ShortWord, $log 2 $printed) $log
}

foreach ($language in 'English', 'Russian' | Where-Object { Test-Wanted "Counting 1,000 $_ words" }) {
    [string] $prose = Get-Data "$language-64MB"
    [string] $list = Get-Data "words-$language-$Seed"
    Compare-Job "Counting 1,000 $language words" @{ Run = { Measure-Substring -PatternPath $list $prose }; Answer = $lineCount } `
        (Get-Ripgrep '-c', '-i', '-f', $list, $prose 4 $printed) $prose
}

$countedLists = [ordered] @{
    '1,000 English words' = "words-English-$Seed", 'English-64MB'
    '10 terms'            = 'terms-10', 'log'
    '1,000 terms'         = 'terms-1000', 'log'
    '100,000 terms'       = 'terms-100000', 'log'
}
foreach ($name in $countedLists.Keys | Where-Object { Test-Wanted "Counting $_, one thread" }) {
    [string] $list, [string] $path = $countedLists[$name] | ForEach-Object { Get-Data $_ }
    [hashtable] $ours = @{ Run = { Measure-Substring -PatternPath $list $path -ThrottleLimit 1 }; Answer = { $args[0][0].Count } }
    Compare-Job "Counting $name, one thread" $ours (Get-Hyperscan $list $path 1) $path
}
