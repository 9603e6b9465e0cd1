<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>Compare-SearchAlgorithm</command:name>
      <maml:description>
        <maml:para>Runs the classic search algorithms on one input, and compares their costs.</maml:para>
      </maml:description>
      <command:verb>Compare</command:verb>
      <command:noun>SearchAlgorithm</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Compare-SearchAlgorithm searches a text or files with Naive,
RabinKarp, Dfa, Kmp, BoyerMoore and BoyerMooreGalil, and gives a
row for each.

Comparisons counts characters compared, hashes compared, and characters
that the automaton reads. The times come from a run without counting, and
leave out reading, decoding and case folding. They vary from run to run;
the counts do not.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Compare-SearchAlgorithm</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Text</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="En">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FallbackEncoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoDecompress</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryInclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryExclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case. By default case is ignored, in the
same way in every culture.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="D">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>How many levels of subfolders to enter; 0 is the folder alone. It
implies -Recurse.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="En">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of every file: a name such as utf8 or windows-1251, a
code page number, or an encoding object. By default it is detected for
each file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>EntryExclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the members of archives whose names, or paths in the archive,
fit one of these wildcards, and all that such a folder or archive holds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>EntryInclude</maml:name>
        <maml:description>
          <maml:para>Reads only the members of archives whose names, or paths in the archive,
fit one of these wildcards. Archives among the other members are still
looked into, and files that are not archives are read as usual.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files and folders whose names fit one of these
wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FallbackEncoding</maml:name>
        <maml:description>
          <maml:para>The code page in which to read bytes that are not valid UTF-8. The
default is the system's ANSI code page on Windows, and 1252 elsewhere.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Also enters .git, .hg and .svn folders. Other hidden files and
folders are always taken.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GitIgnore</maml:name>
        <maml:description>
          <maml:para>Leaves out of a folder or a wildcard what Git would ignore. A file that
you name or pipe in is always taken. Git need not be installed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Takes only the files whose names fit one of these wildcards. That
leaves out archives too, unless a wildcard such as *.zip fits them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP, L">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Files or folders, taken exactly as typed. No character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoDecompress</maml:name>
        <maml:description>
          <maml:para>Reads archives as they are stored. By default they are recognised by
their content and read inside.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to search, as in Find-Substring. The costs of all
are added up. The current folder is never assumed. A second
positional argument is a path, so name -Text to search a string.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>The literal text to find.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in subfolders too. The last part of a path such as logs/*.log
then applies in every subfolder. Links to folders are not followed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Text</maml:name>
        <maml:description>
          <maml:para>The text to search, in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>None</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing can be piped to this cmdlet.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.AlgorithmCost</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Algorithm, Count (occurrences), Comparisons, PreparationTime,
SearchTime and RelativeComparisons, which the default view draws
as a bar.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- MissingText: There is neither -Text nor a path.
- EmptyPattern: A pattern is empty.
- PatternTooLong: A pattern passes 16 MiB.
- UnknownEncoding: No encoding has that name or number.
- UnsupportedEncoding: The encoding uses shift sequences, or cannot
  be a fallback for UTF-8.
- ConflictingParameters: The message names what does not go
  together.
- InvalidFilter: -Include or -Exclude was given a path. They
  take names.

After these, the command goes on:

- DfaTooLarge: The table of Dfa passes 256 MiB. The other rows are
  still given.
- PathNotFound: Nothing is at the path, or fits its wildcard.
- NotFileSystemPath: The path is in another provider, such as
  Env:.
- AccessDenied: The file or folder may not be read.
- ReadFailed: The system reported a fault while reading.
- DamagedArchive: An archive is damaged or cut short.
- EncryptedArchive: An archive or a member is encrypted.
- UnsupportedCompression: A member is packed by a method that is not
  read.
- SplitArchive: The file is one part of an archive in several.
- DecoderTooLarge: Unpacking would need more than 1 GiB of memory.
- ReaderUnavailable: The part of the module that reads this format
  cannot be loaded.
- ArchiveTooDeep: Archives are nested more than 3 deep.
- DecompressedTooLarge: An archive gives more than both 1 GiB and
  1,000 times its size.

The examples use the files in docs/samples of the repository.

See also:
- Trace-SubstringSearch
- Find-Substring
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Compare on a file ---------</maml:title>
        <maml:introduction>
          <maml:para>Boyer-Moore skips most of an ordinary text.
 
Compare-SearchAlgorithm 'Timeout calling' app.log |
    Select-Object Algorithm, Count, Comparisons
 
      Algorithm Count Comparisons
      --------- ----- -----------
          Naive     2         550
      RabinKarp     2         542
            Dfa     2         526
            Kmp     2         534
     BoyerMoore     2          73
BoyerMooreGalil     2          75</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Show the worst case of the naive search ---------</maml:title>
        <maml:introduction>
          <maml:para>It compares nearly the whole pattern at every position.
 
Compare-SearchAlgorithm ('A' * 99 + 'B') -Text ('A' * 10000) |
    Sort-Object Comparisons -Descending |
    Select-Object Algorithm, Comparisons -First 2
 
Algorithm Comparisons
--------- -----------
    Naive      990100
      Kmp       19901</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>Edit-Substring</command:name>
      <maml:description>
        <maml:para>Replaces literal text in files or piped strings.</maml:para>
      </maml:description>
      <command:verb>Edit</command:verb>
      <command:noun>Substring</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Edit-Substring replaces each occurrence of a pattern, or of every key of
-Map, in one pass. Of occurrences that overlap it takes the leftmost,
then the longest. What it has put in is not searched again. Case is
ignored unless you give -CaseSensitive.

Piped strings come out changed. Files are changed in place, with no output
unless you give -PassThru:

- Every other byte stays as it was, so the encoding and the line ends do
  too. Permissions are kept, and a link stays a link.
- A file with no occurrence is not touched.
- Whatever fails, a file is the old one or the new one, whole.
- Read-only and hard-linked files with an occurrence are refused.
- Binary and compressed files are refused if you name them. Those from a
  folder, a wildcard or the pipeline are refused only if they hold an
  occurrence.

The current folder is never assumed. Look at a large edit with -Preview
first, and make it with -Journal, so that Undo-SubstringEdit can take
it back. -WhatIf and -Confirm show each file's number of occurrences
and its first three changed lines.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Edit-Substring</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Replacement</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BackupExtension</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Preview</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PreserveCase</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RequireMatch</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Journal</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="En">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FallbackEncoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeToken</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Edit-Substring</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Map</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BackupExtension</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Preview</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PreserveCase</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RequireMatch</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Journal</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="En">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FallbackEncoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeToken</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Algorithm</maml:name>
        <maml:description>
          <maml:para>The search algorithm. All give the same results. Keep the default,
Auto, unless you are studying the others.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.SearchAlgorithm</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.SearchAlgorithm</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BackupExtension</maml:name>
        <maml:description>
          <maml:para>Keeps each original beside the file, with this added to its name. An
earlier backup is never overwritten: after app.conf.bak comes
app.conf.1.bak. Files in a folder that already end in the extension
are not edited.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case. By default case is ignored, in the
same way in every culture.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Prompts you for confirmation before running the cmdlet.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="D">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>How many levels of subfolders to enter; 0 is the folder alone. It
implies -Recurse.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="En">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of every file: a name such as utf8 or windows-1251, a
code page number, or an encoding object. By default it is detected for
each file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files and folders whose names fit one of these
wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FallbackEncoding</maml:name>
        <maml:description>
          <maml:para>The code page in which to read bytes that are not valid UTF-8. The
default is the system's ANSI code page on Windows, and 1252 elsewhere.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>First</maml:name>
        <maml:description>
          <maml:para>Replaces only this many occurrences in each file or piped string.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Also enters .git, .hg and .svn folders. It does not allow a
read-only file to be edited.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GitIgnore</maml:name>
        <maml:description>
          <maml:para>Leaves out of a folder or a wildcard what Git would ignore. A file that
you name or pipe in is always taken. Git need not be installed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Takes only the files whose names fit one of these wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Strings to change, or files to edit, in place of a path.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Journal</maml:name>
        <maml:description>
          <maml:para>Records each change in this file before making it, for
Undo-SubstringEdit. The file must be new. It holds the replaced text and
its replacement, which may be secret: only you can read it, and you should
delete it once the edit is known to be good. -Preview and -WhatIf
write none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP, L">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Files or folders, taken exactly as typed. No character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Map</maml:name>
        <maml:description>
          <maml:para>A dictionary from patterns to their replacements. All apply in one
pass, so two texts can be swapped.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives a result for each file that was changed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="2" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to edit. Wildcards are allowed, but a path that names
an existing file is that file, brackets or not.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>The literal text to replace.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Pr</maml:name>
        <maml:description>
          <maml:para>Short for -ProgressAction.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">SilentlyContinue</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Stop</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Continue</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Inquire</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ignore</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Suspend</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Break</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.ActionPreference</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.ActionPreference</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PreserveCase</maml:name>
        <maml:description>
          <maml:para>Gives each replacement the case of the text that it replaces: cat,
Cat and CAT become dog, Dog and DOG, and oldName and OldName
become newName and NewName. It does not go with -CaseSensitive.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Preview</maml:name>
        <maml:description>
          <maml:para>Changes nothing, and gives a row for each line that would change, shown
as a diff. A warning says how many near misses -WholeWord, -WholeToken
or -WholeLine passes over.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in subfolders too. The last part of a path such as logs/*.log
then applies in every subfolder. Links to folders are not followed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Replacement</maml:name>
        <maml:description>
          <maml:para>The literal text to put in its place; $&amp; and $1 mean themselves.
An empty string deletes the occurrence. In a file, a bare LF takes the
file's own line end, unless the pattern is about line ends.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RequireMatch</maml:name>
        <maml:description>
          <maml:para>Gives the error NoMatch if nothing was replaced in any file or string.
Add -ErrorAction Stop to end a script there.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Runs the command in a mode that only reports what would happen without performing the actions.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeLine</maml:name>
        <maml:description>
          <maml:para>Replaces an occurrence only if it is all of its line. The line end
stays.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeToken</maml:name>
        <maml:description>
          <maml:para>As -WholeWord, and also rules out an occurrence that touches a .
or - with a letter, digit or _ beyond it. Use it for addresses and
host names: 10.0.0.1 is then in 10.0.0.1:80, but not in
10.0.0.15 or 10.0.0.1.5.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeWord</maml:name>
        <maml:description>
          <maml:para>Counts an occurrence only if no letter, digit or _ touches it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Strings, files and the output of Format cmdlets. Search results are
refused: give their paths to -LiteralPath.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each piped string, changed or not.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.EditResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Path, Count and BackupPath of each changed file, with
-PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.EditPreview</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Path, LineNumber, Before, After and IsTruncated of each line that
would change, with -Preview.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- NoInput: There is no path and no piped input.
- InvalidPattern: A pattern has two replacements, or holds half of a
  surrogate pair.
- InvalidBackupExtension: The extension cannot end a file's name.
- UnsupportedInput: A search result or another object was piped in.
- EmptyPattern: A pattern is empty.
- EmptyPatternList: -Map is empty.
- PatternTooLong: A pattern passes 16 MiB.
- TooManyPatterns: The patterns pass 2,000,000 or 256 MiB in all.
- DfaTooLarge: The table of the Dfa algorithm passes 256 MiB.
- UnknownEncoding: No encoding has that name or number.
- UnsupportedEncoding: The encoding uses shift sequences, or cannot
  be a fallback for UTF-8.
- ConflictingParameters: The message names what does not go
  together.
- JournalExists: Something has the journal's name already.
- WriteFailed: The journal could not be written. What was changed
  until then can be undone.

These leave one file as it was, and the rest go on:

- BinaryFile: The file holds NUL characters.
- CompressedFile: The file is compressed.
- ReadOnlyFile: The file is read-only.
- HardLinkedFile: The file has other hard links, which would keep
  the old text.
- FileChanged: The file changed while it was being read.
- UncertainEncoding: The encoding is in doubt. Give -Encoding.
- UnspellableReplacement: The file's encoding cannot spell the
  replacement.
- WriteFailed: The new file could not be written.
- UnsupportedInput: The input is a stream, a pipe or a device.
- PathNotFound: Nothing is at the path, or fits its wildcard.
- NotFileSystemPath: The path is in another provider, such as
  Env:.
- AccessDenied: The file may not be read, or its folder written.
- ReadFailed: The system reported a fault while reading.

This one comes at the end:

- NoMatch: -RequireMatch was given, and nothing was replaced.

The examples use the files in docs/samples of the repository.

See also:
- Undo-SubstringEdit
- Find-Substring
- Get-Substring
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Change a string ---------</maml:title>
        <maml:introduction>
          <maml:para>Neither the pattern nor the replacement needs escaping.
 
'Saved to C:\Temp\a.csv' | Edit-Substring 'c:\temp' 'D:\$Data'
 
Saved to D:\$Data\a.csv</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Edit files and keep backups ---------</maml:title>
        <maml:introduction>
          <maml:para>-WholeWord leaves db011 alone.
 
Edit-Substring db01 db02 config -WholeWord -BackupExtension .bak
Find-Substring db0 config/app.conf*
 
config/app.conf:1:server=db02
config/app.conf:3:replica=db011
config/app.conf.bak:1:server=db01
config/app.conf.bak:3:replica=db011</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: See what was changed ---------</maml:title>
        <maml:introduction>
          <maml:para>A file with no occurrence gives no row.
 
Edit-Substring 5432 6432 config/*.conf -PassThru
 
      Count Path
      ----- ----
          1 config/app.conf
          1 config/jobs.conf</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Swap two words ---------</maml:title>
        <maml:introduction>
          <maml:para>A map is applied in one pass.
 
'blue is live, green is idle' |
    Edit-Substring -Map @{ blue = 'green'; green = 'blue' }
 
green is live, blue is idle</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Preview an edit ---------</maml:title>
        <maml:introduction>
          <maml:para>No file changes.
 
Edit-Substring 5432 6432 config -Preview
 
config/app.conf:2
- port=[-5432-]
+ port={+6432+}
config/jobs.conf:2
- port=[-5432-]
+ port={+6432+}</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: Keep the case of each occurrence ---------</maml:title>
        <maml:introduction>
          <maml:para>'cat Cat CAT' | Edit-Substring cat dog -PreserveCase
 
dog Dog DOG</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-SearchTrace</command:name>
      <maml:description>
        <maml:para>Writes a web page that plays a search step by step.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>SearchTrace</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Export-SearchTrace writes one HTML file that needs no network. It plays
the building of the tables and then the search, forwards and backwards.
Each step shows the pattern under the text, the entry in use, the reason
and the count of comparisons. Several algorithms run side by side.

The arrow keys step, Space plays and pauses, Home and End jump, S skips
to the search, and T switches between light and dark. Buttons and a
slider do the same.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-SearchTrace</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Text</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm[]</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Prefix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MorrisPratt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Knuth</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">OneBased</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">KmpTableKind</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.KmpTableKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Radix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">bigint</command:parameterValue>
          <dev:type>
            <maml:name>System.Numerics.BigInteger</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Modulus</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">bigint</command:parameterValue>
          <dev:type>
            <maml:name>System.Numerics.BigInteger</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Order</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Descending</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ascending</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">HashOrder</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.HashOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="none">
        <maml:name>Algorithm</maml:name>
        <maml:description>
          <maml:para>The algorithms to play, side by side in this order. The default is
Kmp.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.SearchAlgorithm[]</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.SearchAlgorithm[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>The characters that may occur, as one string. For RabinKarp, a
character's value is its index here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case. By default case is ignored, in the
same way in every culture.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Prompts you for confirmation before running the cmdlet.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces the file if it exists.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>The table that Kmp searches with, as in Get-KmpTable. The default is
MorrisPratt. Prefix and OneBased make the same comparisons, and
give the reasons in their own terms. Knuth can make fewer.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Prefix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MorrisPratt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Knuth</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">OneBased</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.KmpTableKind</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.KmpTableKind</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Modulus</maml:name>
        <maml:description>
          <maml:para>The modulus of the hash, of any size; 0 gives exact numbers. The
default is 1000000007. Only for RabinKarp.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Numerics.BigInteger</command:parameterValue>
        <dev:type>
          <maml:name>System.Numerics.BigInteger</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Order</maml:name>
        <maml:description>
          <maml:para>Descending, the default, gives a window's first character the
greatest weight. Ascending gives it the weight 1. Only for
RabinKarp.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Descending</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ascending</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.HashOrder</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.HashOrder</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives the file that was written.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write. It is taken literally, and its folder must exist.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>The literal pattern. It is taken exactly as given, so a composed
accent differs from a decomposed one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Radix</maml:name>
        <maml:description>
          <maml:para>The base of the hash, 1 or more. The default is the size of
-Alphabet, or else 256. Only for RabinKarp.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Numerics.BigInteger</command:parameterValue>
        <dev:type>
          <maml:name>System.Numerics.BigInteger</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Text</maml:name>
        <maml:description>
          <maml:para>The text to search.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Runs the command in a mode that only reports what would happen without performing the actions.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>None</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing can be piped to this cmdlet.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.IO.FileInfo</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The page, with -PassThru. Otherwise nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- EmptyPattern: A pattern is empty.
- PatternTooLong: A pattern passes 16 MiB.
- DfaTooLarge: The table of the Dfa algorithm passes 256 MiB.
- InvalidRadix: -Radix is below 1.
- NegativeModulus: -Modulus is below 0.
- EmptyAlphabet: -Alphabet is empty.
- RepeatedAlphabetCharacter: -Alphabet has a character twice.
  Unless you give -CaseSensitive, a and A are the same.
- CharacterNotInAlphabet: A character is missing from -Alphabet.
- ConflictingParameters: A hash or a KMP table is described for
  algorithms that have none.
- TooManySteps: The page passes 20,000 steps in all, 100,000 entries
  of an automaton, or 16 Mi characters in its steps.
- FileExists: The file exists, and -Force is not given.
- NotFileSystemPath: The path is in another provider, such as
  Env:.
- PathNotFound: The path names a drive that does not exist.
- AccessDenied: The file or its folder may not be written.
- WriteFailed: The path is a folder, its folder is missing, or the
  system reported a fault. An earlier file is left as it was.

See also:
- Trace-SubstringSearch
- Compare-SearchAlgorithm
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Write a page for Knuth-Morris-Pratt ---------</maml:title>
        <maml:introduction>
          <maml:para>Invoke-Item kmp.html then opens it in a browser.
 
Export-SearchTrace abacab abacaabacabacabb kmp.html
Test-Path kmp.html
 
True</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Play three algorithms side by side ---------</maml:title>
        <maml:introduction>
          <maml:para>Their searches start together, and each takes one comparison a step.
 
$race = @{ Algorithm = 'Naive', 'Kmp', 'BoyerMoore'; Path = 'race.html' }
(Export-SearchTrace NEEDLE FINDINAHAYSTACKNEEDLE @race -PassThru).Name
 
race.html</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-ByteSequence</command:name>
      <maml:description>
        <maml:para>Finds bytes, hex signatures or text at any offset of binary data.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>ByteSequence</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Find-ByteSequence gives one result for each occurrence in files, streams
and byte arrays, in the order of their offsets. Occurrences that overlap
all count.

Bytes are searched as they are stored. There are no lines, no encoding is
detected, and archives are not opened.

-Text is found as UTF-8 and as UTF-16 in both byte orders, at even and
odd offsets. UTF-16 text with a zero byte beside it can be read in both
orders, and then gives two results one byte apart.

Bytes that are piped one by one are searched as one sequence, and so are
the pieces of one file from Get-Content: a signature may span the cuts.
Any other piped byte array is searched by itself.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-ByteSequence</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Hex</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Context</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quiet</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Find-ByteSequence</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bytes</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">byte[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Byte[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Context</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quiet</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Find-ByteSequence</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Text</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Context</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quiet</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Bytes</maml:name>
        <maml:description>
          <maml:para>One sequence of bytes to find exactly.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Byte[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Byte[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case in -Text.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Context</maml:name>
        <maml:description>
          <maml:para>Adds the bytes around each occurrence, shown as a hex dump. One number
applies to both sides; two numbers are the bytes before and the bytes
after. Each is at most 1 MiB.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="D">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>How many levels of subfolders to enter; 0 is the folder alone. It
implies -Recurse.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files and folders whose names fit one of these
wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>First</maml:name>
        <maml:description>
          <maml:para>Stops reading after this many results in all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Also enters .git, .hg and .svn folders. Other hidden files and
folders are always taken.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GitIgnore</maml:name>
        <maml:description>
          <maml:para>Leaves out of a folder or a wildcard what Git would ignore. A file that
you name or pipe in is always taken. Git need not be installed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Hex</maml:name>
        <maml:description>
          <maml:para>One or more signatures in hex, best each in quotes. ?? stands for any
byte, and a single ? for any half of one.</maml:para>
          <maml:para>Hex is read as it is commonly pasted: DEADBEEF, de ad be ef,
DE-AD, DE:AD, 0xDE,0xAD and \xDE\xAD.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Takes only the files whose names fit one of these wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>What to search, in place of a path: bytes, a byte array, a stream or a
file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP, L">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Files or folders, taken exactly as typed. No character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to search. Wildcards are allowed, but a path that
names an existing file is that file, brackets or not. With no path and
no piped input, the current folder is searched.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Quiet</maml:name>
        <maml:description>
          <maml:para>Gives one Boolean for the whole input, and stops at the first hit.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in subfolders too. The last part of a path such as logs/*.log
then applies in every subfolder. Links to folders are not followed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Text</maml:name>
        <maml:description>
          <maml:para>One or more literal texts to find as UTF-8, UTF-16LE and UTF-16BE.
Case is ignored unless you give -CaseSensitive.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. The default is the number of processors, up
to 8. The results and their order are the same for any number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Bytes, byte arrays, streams and files. A string is refused.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.ByteMatch</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One occurrence.

- Path, Filename: The file, or InputStream for piped bytes.
- ByteOffset, Length: Its zero-based place, in bytes.
- Pattern: The signature or the text as given.
- Encoding: For -Text, utf-8, utf-16LE or utf-16BE.
- Bytes, Hex: What was found, as an array and as text.
- Context: PreContext and PostContext, with -Context.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whether anything was found, with -Quiet.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- InvalidHex: The hex is malformed, or is all wildcards. The message
  shows where.
- EmptyPattern: A pattern is empty.
- PatternTooLong: A pattern passes 16 MiB.
- TooManyPatterns: The patterns pass 2,000,000 or 256 MiB in all.
- UnsupportedInput: The input is not bytes, a stream or a file.
- ConflictingParameters: The message names what does not go
  together.
- InvalidFilter: -Include or -Exclude was given a path. They
  take names.

After these, the command goes on:

- PathNotFound: Nothing is at the path, or fits its wildcard.
- NotFileSystemPath: The path is in another provider, such as
  Env:.
- AccessDenied: The file or folder may not be read.
- ReadFailed: The system reported a fault while reading.

The examples use the files in docs/samples of the repository.

See also:
- Find-Substring
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Find a signature with a gap ---------</maml:title>
        <maml:introduction>
          <maml:para>The third byte may have any value. Offsets are shown in hex.
 
Find-ByteSequence 'DE AD ?? EF' firmware.bin
 
firmware.bin:0x00000010:DE AD BE EF
firmware.bin:0x00000030:DE AD 00 EF</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Find text in any Unicode encoding ---------</maml:title>
        <maml:introduction>
          <maml:para>The first two results are one UTF-16 string, which follows a zero byte.
 
Find-ByteSequence -Text secret -Path firmware.bin
 
firmware.bin:0x0000001F:'secret' as utf-16BE
firmware.bin:0x00000020:'secret' as utf-16LE
firmware.bin:0x00000034:'secret' as utf-8</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: See the bytes around a hit ---------</maml:title>
        <maml:introduction>
          <maml:para>Brackets mark the occurrence.
 
Find-ByteSequence 'DEADBEEF' firmware.bin -Context 16, 12
 
firmware.bin:0x00000010:DE AD BE EF
00000000  46 57 30 31 00 00 00 40 00 00 00 00 00 00 00 00  FW01...@........
00000010 [DE AD BE EF]62 75 69 6C 64 20 37 00 00 00 00 00  ....build 7.....</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Search bytes in memory ---------</maml:title>
        <maml:introduction>
          <maml:para>ByteOffset is zero-based.
 
$data = [byte[]] (1, 13, 10, 2, 13, 10)
(Find-ByteSequence -Bytes 13, 10 -InputObject $data).ByteOffset
 
1
4</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-Substring</command:name>
      <maml:description>
        <maml:para>Finds the lines that hold literal text, in files, folders, archives and
piped input, as in fss error logs -Recurse -Include *.log -Context 2.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>Substring</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Find-Substring (fss) gives one result for each line that holds any of
the patterns. It takes the place of Select-String -SimpleMatch. Most
searches need only these:

- What to find: -Pattern, literal text, with commas between several.
- Where: -Path, files, folders or wildcards. By default, this folder.
- In subfolders too: -Recurse.
- Only in some files: -Include *.log.
- With the lines around each match: -Context 2.
- With case told apart: -CaseSensitive. By default it is ignored.
- As plain strings, for the clipboard or a program: -Raw.

The others, by task:

- Match more strictly: -WholeWord, -WholeToken, -WholeLine,
  -NoOverlap.
- Match whatever the accents, typography and escapes: -Loose.
- Search for a list: -PatternPath, -PatternColumn, -Indicator,
  -Matcher.
- Combine terms: -RequireAll, -Without, -NotMatch, -Scope.
- Ask of a log: -Since, -Until, -WholeEntry, -DateFormat.
- Search documents, mail and event logs: -Document.
- Choose files: -LiteralPath, -Depth, -Exclude, -GitIgnore,
  -NoBinary, -Force.
- Choose inside archives: -EntryInclude, -EntryExclude,
  -NoDecompress.
- Name an encoding: -Encoding, -FallbackEncoding.
- Search objects: -InputObject, -Property.
- Get fewer results, or more: -First, -Last, -List, -Quiet,
  -AllMatches.
- Shape the output: -PassThru, -OutFile, -Snippet, -NoEmphasis.
- Tune or study: -ThrottleLimit, -Algorithm.

Each file's encoding is detected, and archives are searched inside.
Results stream in the order of the input.

A pattern that holds a line break matches across the lines of a file,
whichever line ends the file has. LineNumber is then the first line, and
Line holds all that the occurrence spans.

Get-Help about_StringMatch has the rules on paths, piped input,
encodings and warnings.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-Substring</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllMatches</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NotMatch</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Context</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>List</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Last</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quiet</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoEmphasis</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Snippet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="S">
          <maml:name>Scope</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Line</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchScope</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchScope</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoDecompress</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryInclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryExclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Document</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoBinary</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bookmark</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoOverlap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Loose</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Indicator</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RequireAll</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Without</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Since</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Until</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeEntry</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="En">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FallbackEncoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeToken</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Find-Substring</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PatternPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllMatches</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NotMatch</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Context</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>List</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Last</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quiet</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoEmphasis</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Snippet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="S">
          <maml:name>Scope</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Line</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchScope</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchScope</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoDecompress</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryInclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryExclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Document</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoBinary</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bookmark</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PatternColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoOverlap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Loose</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Indicator</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RequireAll</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Without</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Since</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Until</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeEntry</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="En">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FallbackEncoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeToken</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Find-Substring</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Matcher</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">SubstringMatcher</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SubstringMatcher</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllMatches</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NotMatch</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Context</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>List</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Last</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quiet</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>OutFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoEmphasis</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Snippet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="S">
          <maml:name>Scope</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Line</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchScope</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchScope</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoDecompress</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryInclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryExclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Document</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoBinary</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bookmark</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoOverlap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Loose</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Indicator</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RequireAll</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Without</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Since</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Until</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeEntry</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="En">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FallbackEncoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeToken</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Algorithm</maml:name>
        <maml:description>
          <maml:para>The search algorithm. All give the same results. Keep the default,
Auto, unless you are studying the others.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.SearchAlgorithm</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.SearchAlgorithm</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AllMatches</maml:name>
        <maml:description>
          <maml:para>Gives one result for each occurrence, instead of one for each line.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Bookmark</maml:name>
        <maml:description>
          <maml:para>A small file that remembers how far each log was read, so that the next
run gives only what is new, with true line numbers. It follows logs that
are renamed, copied and truncated, or compressed. A run that is stopped
may repeat a result, and never loses one.</maml:para>
          <maml:para>It records places and not patterns, so give each search its own. It also
moves past what -List, -Quiet, -Last or -Since leave out. A last
line with no end waits until it has one, its log is rotated, or the file
has not changed for a day.</maml:para>
          <maml:para>In a scheduled script, set $ErrorActionPreference to Stop, so that a
bad bookmark fails the job. If sending the results may fail, search with
a copy of the bookmark, and move that over it once they are sent.
docs/bookmarks.md in the repository has such a script.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case. By default case is ignored, in the
same way in every culture.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Context</maml:name>
        <maml:description>
          <maml:para>Adds the lines around each match. One number applies to both sides; two
numbers are the lines before and the lines after. The view puts an empty
line between groups that do not touch.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>A .NET format for the times in a log, such as dd/MM/yyyy HH:mm:ss.
Give it where times are not recognised, or where day and month could be
swapped. It needs at least a month and a day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="D">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>How many levels of subfolders to enter; 0 is the folder alone. It
implies -Recurse.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Document</maml:name>
        <maml:description>
          <maml:para>Searches documents, mail and event logs as the text that their reader
sees. Other files are searched as usual. Without it, a document is
searched as stored, and a warning says so.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="En">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of every file: a name such as utf8 or windows-1251, a
code page number, or an encoding object. By default it is detected for
each file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>EntryExclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the members of archives whose names, or paths in the archive,
fit one of these wildcards, and all that such a folder or archive holds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>EntryInclude</maml:name>
        <maml:description>
          <maml:para>Reads only the members of archives whose names, or paths in the archive,
fit one of these wildcards. Archives among the other members are still
looked into, and files that are not archives are read as usual.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files and folders whose names fit one of these
wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FallbackEncoding</maml:name>
        <maml:description>
          <maml:para>The code page in which to read bytes that are not valid UTF-8. The
default is the system's ANSI code page on Windows, and 1252 elsewhere.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>First</maml:name>
        <maml:description>
          <maml:para>Stops reading after this many results in all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Also enters .git, .hg and .svn folders. Other hidden files and
folders are always taken.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GitIgnore</maml:name>
        <maml:description>
          <maml:para>Leaves out of a folder or a wildcard what Git would ignore. A file that
you name or pipe in is always taken. Git need not be installed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Takes only the files whose names fit one of these wildcards. That
leaves out archives too. For Word files wherever they lie, name both:
-Include *.docx, *.zip -EntryInclude *.docx.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Indicator</maml:name>
        <maml:description>
          <maml:para>The patterns are domains, addresses, URLs and hashes as threat feeds
publish them. Defanged ones (bad[.]example, hxxp://) are restored,
and the # comments of a list are dropped. Each must be a whole token,
but a domain also covers its subdomains, and an address may be followed
by a port such as .443. A range of addresses is an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>What to search, in place of a path: strings, files, streams, earlier
results or other objects. An array is taken item by item.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Last</maml:name>
        <maml:description>
          <maml:para>Gives only the last so many results of each file, in their order. It
cannot go with -First or -List.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>List</maml:name>
        <maml:description>
          <maml:para>Gives only the first matching line of each file. Piped strings are not
limited.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP, L">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Files or folders, taken exactly as typed. No character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Loose</maml:name>
        <maml:description>
          <maml:para>Finds the text however it is written: with or without accents; with
typographic quotes, dashes, spaces or ligatures; with invisible
characters or colour codes inside it; or escaped as in JSON, a URL or
XML. The Value of an occurrence is the text as stored.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Matcher</maml:name>
        <maml:description>
          <maml:para>Patterns prepared by New-SubstringMatcher. The matcher brings its own
-CaseSensitive, -Loose, -Indicator and -Algorithm. -WholeWord,
-WholeToken, -WholeLine and -NoOverlap can still be added.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">StringMatch.SubstringMatcher</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.SubstringMatcher</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoBinary</maml:name>
        <maml:description>
          <maml:para>Leaves out binary files, and binary members of archives: those whose
start holds NUL bytes that are not UTF-16 or UTF-32 text. By default
they are read like any other.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoDecompress</maml:name>
        <maml:description>
          <maml:para>Reads archives as they are stored. By default they are recognised by
their content and read inside.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoEmphasis</maml:name>
        <maml:description>
          <maml:para>Shows results without highlighting or colour.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoOverlap</maml:name>
        <maml:description>
          <maml:para>Of occurrences that overlap, keeps the leftmost, then the longest, and
goes on after its end. By default all count.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NotMatch</maml:name>
        <maml:description>
          <maml:para>Gives the lines that do not match. -Without still rules lines out.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>OutFile</maml:name>
        <maml:description>
          <maml:para>Saves what -Raw would give in this file, and gives no objects. It is
much quicker than -Raw | Set-Content. The lines have no paths: for a
report, use &gt; or Export-Csv. The file is UTF-8, and each line keeps
its own end, or gets the system's if it has none. A lone CR becomes CRLF
where it would merge with the LF of a blank line after it.</maml:para>
          <maml:para>A walk or a wildcard passes over this file, and naming it as an input
is an error. An existing file is replaced when the search ends. It stays
as it was if the search is stopped, or gives errors and no line.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives the matching input itself, each item once: the piped object, or
the file. It cannot be used with -Quiet, -Raw or -Context.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to search. Wildcards are allowed, but a path that
names an existing file is that file, brackets or not. With no path and
no piped input, the current folder is searched.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>The literal text to find. Separate several patterns with commas. No
character is special, and an empty pattern is an error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PatternColumn</maml:name>
        <maml:description>
          <maml:para>The lists of -PatternPath are CSV files, as Export-Csv or a
spreadsheet saves them, and the column of this name holds the patterns.
A title above the header is skipped. For a file with no header, give the
column's number, from 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PatternPath</maml:name>
        <maml:description>
          <maml:para>Files that list the patterns, one on each line. Spaces and invisible
marks at the ends of a line are trimmed, and blank lines and repeats are
dropped. A list's encoding is always detected, whatever that of the
text. A list that looks like CSV, or has comments or defanged entries,
gives a warning that names the parameter to add.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The properties or keys of piped objects to search. Wildcards are
allowed. With it, a piped file is an object like any other, and its
content is not read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Quiet</maml:name>
        <maml:description>
          <maml:para>Gives one Boolean for the whole input, and stops at the first hit.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Raw</maml:name>
        <maml:description>
          <maml:para>Gives lines as plain strings, context lines included. Use it before
Set-Clipboard, which takes only the Value of a result.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in subfolders too. The last part of a path such as logs/*.log
then applies in every subfolder. Links to folders are not followed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RequireAll</maml:name>
        <maml:description>
          <maml:para>Accepts a line only if it holds every pattern. By default one is
enough.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="S">
        <maml:name>Scope</maml:name>
        <maml:description>
          <maml:para>Where -RequireAll and -Without are judged: on each Line (the
default), or over the whole File. In a file that passes, every line
with a pattern counts.</maml:para>
          <maml:para>With neither of them, File judges -NotMatch: only files that lack
the patterns give their lines. Add -PassThru to get those files.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Line</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.SearchScope</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.SearchScope</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="Si">
        <maml:name>SimpleMatch</maml:name>
        <maml:description>
          <maml:para>Has no effect. It lets command lines written for Select-String run.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Since</maml:name>
        <maml:description>
          <maml:para>Takes only the entries of a log from this time on: a span back from now
such as 90m, 2h or 7d, a time such as '2026-03-02 14:30' or
'yesterday 18:00', or a DateTime. A time of day alone is today's.
The log need not be in order. A line with no time has that
of the entry above it. A hit with none at all is left out, with a
warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Snippet</maml:name>
        <maml:description>
          <maml:para>Shows only this many characters on each side of a hit, with … for
what is left out. A line with no hit shows twice as many from its start.
It changes only the view: Line and -Raw stay whole. Without it, lines
are shown and saved whole, except long ones that hold NUL bytes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. The default is the number of processors, up
to 8. The results and their order are the same for any number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Until</maml:name>
        <maml:description>
          <maml:para>Takes only the entries of a log from before this time. It is given as
-Since is.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeEntry</maml:name>
        <maml:description>
          <maml:para>Makes the unit an entry of a log: a line with a time, and the lines
below it with none, such as a stack trace. In a file with no times,
indented lines continue an entry. Line holds all its lines, and
-RequireAll, -Without and -NotMatch judge the whole of it. It
cannot go with -Context.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeLine</maml:name>
        <maml:description>
          <maml:para>Counts an occurrence only if it is all of its line.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeToken</maml:name>
        <maml:description>
          <maml:para>As -WholeWord, and also rules out an occurrence that touches a .
or - with a letter, digit or _ beyond it. Use it for addresses and
host names: 10.0.0.1 is then in 10.0.0.1:80, but not in
10.0.0.15 or 10.0.0.1.5.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeWord</maml:name>
        <maml:description>
          <maml:para>Counts an occurrence only if no letter, digit or _ touches it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Without</maml:name>
        <maml:description>
          <maml:para>Rules out a line that holds any of these literal terms. They are matched
by the same rules as the patterns.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Strings, files, streams, results of Find-Substring or
Select-String, and other objects. Get-Help about_StringMatch says
how each is read.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.LineMatch</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A matching line, or with -AllMatches an occurrence.

- Path, Filename: The file, or InputStream for piped text.
- Entry: The member of an archive.
- Location: Where in a document, such as page 2 or Sheet1!C2.
- LineNumber, Line: The one-based number, and the line without its
  end.
- Pattern, Value: The line's first occurrence, as given and as
  found.
- Index, Length: Its zero-based place in Line.
- ByteOffset: Its place in the file as stored, or in the
  decompressed member; $null for piped text and documents.
- Matches: Every occurrence on the line, each with the five
  properties above.
- Context: PreContext and PostContext, with -Context.
- Time: When the line or its entry was logged, in local time; $null
  if it has no time.
- IgnoreCase: Whether case was ignored.
- IsTruncated: The line passes 64 MiB, and Line is an excerpt.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each line, with -Raw.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whether anything matched, with -Quiet.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- EmptyPattern: A pattern is empty.
- EmptyPatternList: There is no pattern, or a list holds none.
- InvalidPattern: A list lacks the column of -PatternColumn or is
  not valid CSV, or an indicator is a range of addresses.
- UnsupportedDocument: A list is a workbook or another document.
- PatternTooLong: A pattern passes 16 MiB.
- TooManyPatterns: The patterns pass 2,000,000 or 256 MiB in all.
- DfaTooLarge: The table of the Dfa algorithm passes 256 MiB.
- UnknownEncoding: No encoding has that name or number.
- UnsupportedEncoding: The encoding uses shift sequences, or cannot
  be a fallback for UTF-8.
- ConflictingParameters: The message names what does not go
  together.
- InvalidTime: -Since or -Until is no time or span, or they leave
  no time between them.
- DamagedBookmark: The bookmark is damaged, or is another kind of file.
- BookmarkTooNew: The bookmark is of a later version.
- BookmarkInUse: Another run has the bookmark.
- InvalidDateFormat: The format of -DateFormat cannot read a date.
- UnsupportedInput: The output of a Format cmdlet lacks its start.
- WriteFailed: The file of -OutFile or -Bookmark cannot be written.
- InvalidFilter: -Include or -Exclude was given a path. They
  take names.

After these, the command goes on:

- PathNotFound: Nothing is at the path, or fits its wildcard.
- NotFileSystemPath: The path is in another provider, such as
  Env:.
- AccessDenied: The file or folder may not be read.
- ReadFailed: The system reported a fault while reading.
- DamagedArchive: An archive is damaged or cut short.
- EncryptedArchive: An archive or a member is encrypted.
- UnsupportedCompression: A member is packed by a method that is not
  read.
- SplitArchive: The file is one part of an archive in several.
- DecoderTooLarge: Unpacking would need more than 1 GiB of memory.
- ReaderUnavailable: The part of the module that reads this format
  cannot be loaded.
- ArchiveTooDeep: Archives are nested more than 3 deep.
- DecompressedTooLarge: An archive gives more than both 1 GiB and
  1,000 times its size.
- DamagedDocument: With -Document, one is damaged or cut short.
- EncryptedDocument: A document is encrypted.
- ScannedDocument: A document has pages that are only pictures.
- UnsupportedDocument: A document is of a kind that is not read.
- PropertyNotFound: No piped object has a property that -Property
  names.

A list given to -PatternPath that cannot be read stops the command,
with an id such as PathNotFound.

The examples use the files in docs/samples of the repository.

See also:
- Measure-Substring
- Watch-Substring
- New-SubstringMatcher
- Edit-Substring
- How text is matched (docs/matching.md in the repository)
- Lists of patterns, and what Git ignores (docs/lists.md in the repository)
- Archives (docs/archives.md in the repository)
- Documents, mail and event logs (docs/documents.md in the repository)
- Times and entries of logs (docs/logs.md in the repository)
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Search a file ---------</maml:title>
        <maml:introduction>
          <maml:para>Case is ignored. Each result shows the file, the line number and the line.
 
Find-Substring timeout app.log
 
app.log:4:2026-03-02 09:01:44 ERROR Timeout calling db01 [order=1042]
app.log:9:2026-03-02 09:05:30 ERROR Timeout calling cache [order=1043]</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Search a tree ---------</maml:title>
        <maml:introduction>
          <maml:para>One of these files is compressed and one is UTF-16. Neither needs an
option.
 
Find-Substring timeout logs -Recurse
 
logs/old/web.log.gz:2:10.0.0.15 GET /orders 504 timeout
logs/web.log:4:10.0.0.1 GET /orders/1042 504 timeout
logs/worker.log:2:job 17 failed: timeout</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Show the lines around a match ---------</maml:title>
        <maml:introduction>
          <maml:para>The backslashes and the dot need no escaping.
 
Find-Substring 'C:\Temp\report.csv' app.log -Context 1
 
  app.log:7:2026-03-02 09:03:20 WARN  Login failed from 203.0.113.7
&gt; app.log:8:2026-03-02 09:04:02 ERROR Cannot write C:\Temp\report.csv
  app.log:9:2026-03-02 09:05:30 ERROR Timeout calling cache [order=1043]</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Search for a list of addresses ---------</maml:title>
        <maml:introduction>
          <maml:para>-WholeToken keeps 203.0.113.7 from matching 203.0.113.70.
 
Find-Substring -PatternPath blocklist.txt logs -Recurse -WholeToken
 
logs/old/web.log.gz:1:198.51.100.23 GET /admin 403
logs/web.log:2:203.0.113.7 POST /login 401</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Combine terms ---------</maml:title>
        <maml:introduction>
          <maml:para>The line must hold both patterns, and must not hold cache.
 
Find-Substring error, timeout app.log -RequireAll -Without cache
 
app.log:4:2026-03-02 09:01:44 ERROR Timeout calling db01 [order=1042]</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: Get every occurrence as an object ---------</maml:title>
        <maml:introduction>
          <maml:para>Occurrences that overlap all count.
 
'abababab' | Find-Substring abab -AllMatches |
    Select-Object Index, Length, Value
 
Index Length Value
----- ------ -----
    0      4 abab
    2      4 abab
    4      4 abab</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 7: Show only the text around each hit ---------</maml:title>
        <maml:introduction>
          <maml:para>This keeps very long lines from filling the screen.
 
Find-Substring timeout app.log -Snippet 8
 
app.log:4:…4 ERROR Timeout calling…
app.log:9:…0 ERROR Timeout calling…</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 8: Find text however it is written ---------</maml:title>
        <maml:introduction>
          <maml:para>Accents and the escapes of JSON and URLs make no difference.
 
'José Díaz', '{"user":"jos\u00e9 diaz"}', '/u/jose%20diaz', 'Josh' |
    Find-Substring 'jose diaz' -Loose | Select-Object Value
 
Value
-----
José Díaz
jos\u00e9 diaz
jose%20diaz</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 9: Search for indicators as they are published ---------</maml:title>
        <maml:introduction>
          <maml:para>The brackets are taken out, and a domain covers its subdomains.
 
'www.bad.example', 'not-bad.example', 'bad.example.org' |
    Find-Substring 'bad[.]example' -Indicator
 
www.bad.example</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 10: Search a part of a log ---------</maml:title>
        <maml:introduction>
          <maml:para>-Since 2h would ask for the last two hours, and
-Since 'yesterday 18:00' -Until 06:00 for last night.
-WholeEntry brings any stack trace along.
 
Find-Substring timeout app.log -Since '2026-03-02 09:05' -WholeEntry
 
app.log:9:2026-03-02 09:05:30 ERROR Timeout calling cache [order=1043]</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 11: Get only what is new since the last run ---------</maml:title>
        <maml:introduction>
          <maml:para>The second search gives only the line that was added. Each search needs
a bookmark of its own.
 
$null = Find-Substring error app.log -Bookmark errors.json
Add-Content app.log '2026-03-02 09:10:00 ERROR Disk full'
Find-Substring error app.log -Bookmark errors.json
 
app.log:11:2026-03-02 09:10:00 ERROR Disk full</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 12: Save a report of a sweep ---------</maml:title>
        <maml:introduction>
          <maml:para>Entry is the member of an archive or the attachment, and Location
the page or cell. -AllMatches gives a row for each term of a line.
The second file has the errors and the first warnings of each kind.
-Loose also finds names that are escaped or lack their accents.
Pictures and links to folders are passed over.
 
Find-Substring certificate, VPN share -Recurse -Document -Loose `
    -AllMatches -ErrorVariable errors -WarningVariable warnings |
    Select-Object Path, Entry, Location, Pattern, Line |
    Export-Csv hits.csv -NoTypeInformation -Encoding utf8
Set-Content unread.txt ($errors + $warnings)
Import-Csv hits.csv | Format-Table Entry, Location, Pattern, Line
 
Entry    Location    Pattern     Line
-----    --------    -------     ----
                     VPN         Renew the VPN certificate in May.
                     certificate Renew the VPN certificate in May.
due.xlsx Renewals!A3 VPN         VPN certificate
due.xlsx Renewals!A3 certificate VPN certificate</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-BoyerMooreTable</command:name>
      <maml:description>
        <maml:para>Gets the bad-character or good-suffix table of a pattern.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>BoyerMooreTable</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Boyer-Moore compares a pattern from its right end, and after a mismatch
looks up how far it may move. Get-BoyerMooreTable gives either of the
tables that it uses.

The BoyerMoore algorithm uses the bad-character table alone.
BoyerMooreGalil takes the greater of the two moves.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-BoyerMooreTable</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">BadCharacter</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GoodSuffix</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">BoyerMooreTableKind</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.BoyerMooreTableKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Explain</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizontal</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case. By default case is ignored, in the
same way in every culture.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Explain</maml:name>
        <maml:description>
          <maml:para>Gives the steps that build the table. Those of GoodSuffix first find
how far the pattern agrees with itself under each move.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizontal</maml:name>
        <maml:description>
          <maml:para>Gives the table as lines of text, lying down as textbooks print it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>Which table to give.</maml:para>
          <maml:para>- BadCharacter (the default): The last index of each character in
  the pattern. For any character not listed it is -1.
- GoodSuffix: For a mismatch at each index, the least move under
  which the pattern agrees with itself after that index and differs at
  it.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">BadCharacter</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GoodSuffix</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.BoyerMooreTableKind</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.BoyerMooreTableKind</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>The literal pattern. It is taken exactly as given, so a composed
accent differs from a decomposed one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>None</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing can be piped to this cmdlet.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.BadCharacterEntry</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Character and Value.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.GoodSuffixEntry</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Index, Character and Value, with -Kind GoodSuffix.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.ConstructionStep</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Explain: Step, Table, Index, Character, Value (what
the step writes), Source (the earlier entry that it reads) and
Reason.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The lines of -Horizontal.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- EmptyPattern: A pattern is empty.
- PatternTooLong: A pattern passes 16 MiB.
- ConflictingParameters: -Explain is given with -Horizontal.

See also:
- Trace-SubstringSearch
- Get-KmpTable
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Get the bad-character table ---------</maml:title>
        <maml:introduction>
          <maml:para>The last E is at index 5.
 
Get-BoyerMooreTable NEEDLE
 
Character    Value
---------    -----
 
        N        0
        E        5
        D        3
        L        4</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Get the good-suffix table ---------</maml:title>
        <maml:introduction>
          <maml:para>After a mismatch at L, the pattern moves by 3.
 
Get-BoyerMooreTable NEEDLE -Kind GoodSuffix
 
   Index Character    Value
   ----- ---------    -----
 
       0         N        6
       1         E        6
       2         E        6
       3         D        6
       4         L        3
       5         E        1</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: See how the table is built ---------</maml:title>
        <maml:introduction>
          <maml:para>A later place of a character replaces an earlier one.
 
Get-BoyerMooreTable NEED -Explain
 
Building BadCharacter
 
Step Reason
---- ------
 
   1 last(c) = -1 for any c that is not in the pattern
   2 P[0] = 'N', so last('N') = 0
   3 P[1] = 'E', so last('E') = 1
   4 P[2] = 'E', so last('E') = 2 in place of 1
   5 P[3] = 'D', so last('D') = 3</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-KmpTable</command:name>
      <maml:description>
        <maml:para>Gets the Knuth-Morris-Pratt table of a pattern.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>KmpTable</command:noun>
    </command:details>
    <maml:description>
      <maml:para>After a mismatch, Knuth-Morris-Pratt slides the pattern until the longest
border of the part that matched lines up. A border of a string is a
shorter string that both starts and ends it. Get-KmpTable gives the
table of those borders, a row for each entry.

Textbooks disagree on the table, so -Kind offers four forms.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-KmpTable</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Prefix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MorrisPratt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Knuth</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">OneBased</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">KmpTableKind</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.KmpTableKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Table</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Mermaid</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dot</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">KmpFormat</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.KmpFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Explain</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizontal</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case. By default case is ignored, in the
same way in every culture.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Explain</maml:name>
        <maml:description>
          <maml:para>Gives the steps that build the table: each comparison, and each fallback
through a border.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>Table, the default, gives an object for each entry. Mermaid and
Dot give the text of a diagram of the KMP NFA: the pattern as a chain
of states, with the table as their failure links.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Table</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Mermaid</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dot</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.KmpFormat</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.KmpFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizontal</maml:name>
        <maml:description>
          <maml:para>Gives the table as lines of text, lying down as textbooks print it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>The form of the table, for a pattern of m characters.</maml:para>
          <maml:para>- Prefix (the default): For 0 to m-1, the longest border of the
  pattern up to and including Index. Also called the failure
  function, or LPS.
- MorrisPratt: For 0 to m, the longest border of the pattern before
  Index; -1 at 0.
- Knuth: As MorrisPratt, but the longest border whose next
  character differs from the one at Index, or -1.
- OneBased: MorrisPratt with one added to indexes and values.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Prefix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MorrisPratt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Knuth</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">OneBased</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.KmpTableKind</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.KmpTableKind</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>The literal pattern. It is taken exactly as given, so a composed
accent differs from a decomposed one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>None</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing can be piped to this cmdlet.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.KmpTableEntry</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Index, Character, Value and Kind. The entry past the end of
the pattern has no character.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.ConstructionStep</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Explain: Step, Table, Index, Character, Value (what
the step writes), Source (the earlier entry that it reads) and
Reason.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The lines of -Horizontal, or the diagram of -Format.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- EmptyPattern: A pattern is empty.
- PatternTooLong: A pattern passes 16 MiB.
- ConflictingParameters: More than one of -Explain, -Horizontal
  and a diagram is asked for.

See also:
- Trace-SubstringSearch
- Get-MatchDfa
- Get-BoyerMooreTable
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Get the prefix function ---------</maml:title>
        <maml:introduction>
          <maml:para>aba has the border a, and abab has ab.
 
Get-KmpTable ababc
 
Prefix: the longest border of the pattern up to and including Index
 
   Index Character    Value
   ----- ---------    -----
 
       0         a        0
       1         b        0
       2         a        1
       3         b        2
       4         c        0</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Get Knuth's table as one line ---------</maml:title>
        <maml:introduction>
          <maml:para>The rows are objects.
 
(Get-KmpTable ababc -Kind Knuth).Value -join ' '
 
-1 0 -1 0 2 0</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: See how the table is built ---------</maml:title>
        <maml:introduction>
          <maml:para>At b, the border a cannot grow, and neither can the empty one.
 
Get-KmpTable aab -Explain
 
Building Prefix
 
Step Reason
---- ------
 
   1 one character has only the empty border, so table[0] = 0
   2 P[1] = P[0] = 'a'; the border grows to 1, so table[1] = 1
   3 P[2] = 'b' but P[1] = 'a'; fall back to table[0] = 0
   4 P[2] = 'b' but P[0] = 'a'; no border is shorter
   5 no border goes on with 'b', so table[2] = 0</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Lay the table down ---------</maml:title>
        <maml:introduction>
          <maml:para>The last entry is used after an occurrence.
 
Get-KmpTable ababc -Kind Knuth -Horizontal
 
Index      0  1  2  3  4  5
Character  a  b  a  b  c
Value     -1  0 -1  0  2  0</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-MatchDfa</command:name>
      <maml:description>
        <maml:para>Gets the automaton that finds a pattern, as a table or a diagram.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>MatchDfa</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Get-MatchDfa gives a row for each state, from 0 to the length of the
pattern. The state is the length of the longest prefix of the pattern that
ends the text read so far.

In the table, * marks the accepting state. A character that has no
column leads to state 0.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-MatchDfa</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Table</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Mermaid</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dot</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DfaFormat</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.DfaFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Explain</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Horizontal</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>The characters that get a column, in order, as one string. It must
hold every character of the pattern. By default the columns are the
pattern's own characters.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case. By default case is ignored, in the
same way in every culture.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Explain</maml:name>
        <maml:description>
          <maml:para>Gives the steps that build the automaton. Each state copies the
transitions of its restart state, and then gets the one that leads on.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>Table, the default, gives an object for each state. Mermaid and
Dot give the text of a diagram, which has the edges to state 0 only
with -Alphabet.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Table</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Mermaid</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dot</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.DfaFormat</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.DfaFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Horizontal</maml:name>
        <maml:description>
          <maml:para>Gives the table as lines of text, lying down as textbooks print it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>The literal pattern. It is taken exactly as given, so a composed
accent differs from a decomposed one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>None</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing can be piped to this cmdlet.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.DfaState</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>State, IsAccepting and Transitions, a dictionary from a
one-character string to a state.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The lines of -Horizontal, or the diagram of -Format.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.ConstructionStep</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Explain: Step, Table, Index, Character, Value (what
the step writes), Source (the earlier entry that it reads) and
Reason.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- EmptyPattern: A pattern is empty.
- PatternTooLong: A pattern passes 16 MiB.
- DfaTooLarge: The table passes 256 MiB.
- EmptyAlphabet: -Alphabet is empty.
- RepeatedAlphabetCharacter: -Alphabet has a character twice.
  Unless you give -CaseSensitive, a and A are the same.
- CharacterNotInAlphabet: A character is missing from -Alphabet.
- ConflictingParameters: More than one of -Explain, -Horizontal
  and a diagram is asked for.

See also:
- Trace-SubstringSearch
- Get-KmpTable
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Show the table ---------</maml:title>
        <maml:introduction>
          <maml:para>In state 3, b leads to state 2, as abab ends in ab.
 
Get-MatchDfa abac
 
State    a   b   c
 
    0    1   0   0
    1    1   2   0
    2    3   0   0
    3    1   2   4
   *4    1   0   0</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Look up one transition ---------</maml:title>
        <maml:introduction>
          <maml:para>Transitions is a dictionary.
 
(Get-MatchDfa abac)[3].Transitions['b']
 
2</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Make a diagram ---------</maml:title>
        <maml:introduction>
          <maml:para>The text can go into a Markdown page.
 
Get-MatchDfa ab -Format Mermaid
 
flowchart LR
    start([start]) --&gt; s0
    s0((0))
    s0 ==&gt;|"a"| s1
    s1((1))
    s1 --&gt;|"a"| s1
    s1 ==&gt;|"b"| s2
    s2(((2)))
    s2 --&gt;|"a"| s1
    caption["Any other character leads to 0."]</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: See how the automaton is built ---------</maml:title>
        <maml:introduction>
          <maml:para>A restart state is the one that the same characters lead to without the
first.
 
Get-MatchDfa aba -Explain
 
Building Dfa
 
Step Reason
---- ------
 
   1 at first, every character leads from state 0 to 0
   2 P[0] = 'a' leads on, so table[0, 'a'] = 1
   3 state 1 copies its restart state, which is 0
   4 P[1] = 'b' leads on, so table[1, 'b'] = 2
   5 state 2 copies its restart state, which is table[0, 'b'] = 0
   6 P[2] = 'a' leads on, so table[2, 'a'] = 3
   7 state 3 copies its restart state, which is table[0, 'a'] = 1</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-RollingHash</command:name>
      <maml:description>
        <maml:para>Gets the Rabin-Karp hash of each window of a text.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>RollingHash</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Get-RollingHash slides a window as long as the pattern over the text,
and gives a row for each position. A window's hash is its characters read
as the digits of a number in base -Radix, modulo -Modulus.

A window that has the pattern's hash but other characters is a spurious
hit. A small modulus makes these common.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-RollingHash</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Text</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Explain</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Radix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">bigint</command:parameterValue>
          <dev:type>
            <maml:name>System.Numerics.BigInteger</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Modulus</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">bigint</command:parameterValue>
          <dev:type>
            <maml:name>System.Numerics.BigInteger</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Order</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Descending</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ascending</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">HashOrder</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.HashOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>The digits in order, as one string: a character's value is its index
here. It must hold every character of the pattern and the text. By
default the value is the character's code, and a pattern and text of
only digits give a warning that says so.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case. By default case is ignored, in the
same way in every culture.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Explain</maml:name>
        <maml:description>
          <maml:para>Gives the arithmetic: digit by digit for the pattern and the first
window, and then the sum of each roll.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Modulus</maml:name>
        <maml:description>
          <maml:para>The modulus of the hash, of any size; 0 gives exact numbers. The
default is 1000000007.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Numerics.BigInteger</command:parameterValue>
        <dev:type>
          <maml:name>System.Numerics.BigInteger</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Order</maml:name>
        <maml:description>
          <maml:para>Descending, the default, gives a window's first character the
greatest weight. Ascending gives it the weight 1.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Descending</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ascending</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.HashOrder</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.HashOrder</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>The literal pattern. It is taken exactly as given, so a composed
accent differs from a decomposed one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Radix</maml:name>
        <maml:description>
          <maml:para>The base of the hash, 1 or more. The default is the size of
-Alphabet, or else 256.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Numerics.BigInteger</command:parameterValue>
        <dev:type>
          <maml:name>System.Numerics.BigInteger</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Text</maml:name>
        <maml:description>
          <maml:para>The text over which the window slides.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>None</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing can be piped to this cmdlet.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.WindowHash</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Shift, Window, Hash, PatternHash, IsMatch and IsSpurious.
A hash is a long, or a BigInteger if it does not fit one.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.ConstructionStep</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Explain: Step, Table, Index, Character, Value (what
the step writes), Source (the earlier entry that it reads) and
Reason.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- EmptyPattern: A pattern is empty.
- PatternTooLong: A pattern passes 16 MiB.
- InvalidRadix: -Radix is below 1.
- NegativeModulus: -Modulus is below 0.
- EmptyAlphabet: -Alphabet is empty.
- RepeatedAlphabetCharacter: -Alphabet has a character twice.
  Unless you give -CaseSensitive, a and A are the same.
- CharacterNotInAlphabet: A character is missing from -Alphabet.

See also:
- Trace-SubstringSearch
- Compare-SearchAlgorithm
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Find the spurious hits ---------</maml:title>
        <maml:introduction>
          <maml:para>Modulo 11, three other windows have the hash of 26.
 
Get-RollingHash 26 3141592653 -Alphabet '0123456789' -Modulus 11 |
    Format-Table Shift, Window, Hash, IsMatch, IsSpurious
 
Shift Window Hash IsMatch IsSpurious
----- ------ ---- ------- ----------
    0 31        9   False      False
    1 14        3   False      False
    2 41        8   False      False
    3 15        4   False       True
    4 59        4   False       True
    5 92        4   False       True
    6 26        4    True      False
    7 65       10   False      False
    8 53        9   False      False</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Get exact hashes ---------</maml:title>
        <maml:introduction>
          <maml:para>With four letters, each window is a number in base 4.
 
(Get-RollingHash TAC GATTACA -Alphabet ACGT -Modulus 0).Hash -join ' '
 
35 15 60 49 4</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: See the arithmetic ---------</maml:title>
        <maml:introduction>
          <maml:para>Each roll takes out the first digit, and brings in the next.
 
Get-RollingHash 26 3141 -Alphabet '0123456789' -Modulus 11 -Explain
 
Building PatternHash
 
Step Reason
---- ------
 
   1 P[0] = '2' is the digit 2; (0*10 + 2) mod 11 = 2
   2 P[1] = '6' is the digit 6; (2*10 + 6) mod 11 = 4
   3 a window's first digit weighs (10^1) mod 11 = 10
 
Building Hash
 
Step Reason
---- ------
 
   4 T[0] = '3' is the digit 3; (0*10 + 3) mod 11 = 3
   5 T[1] = '1' is the digit 1; (3*10 + 1) mod 11 = 9
   6 shift 1 drops '3' and adds '4'; hash = ((9 - 3*10)*10 + 4) mod 11 = 3
   7 shift 2 drops '1' and adds '1'; hash = ((3 - 1*10)*10 + 1) mod 11 = 8</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-Substring</command:name>
      <maml:description>
        <maml:para>Gets the text between two literal markers.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>Substring</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Get-Substring gives each piece of text that starts after -From and
ends before the next -To. The search goes on after that end marker.

- Markers do not nest: from ( to ), a(b(c)d) gives b(c.
- The two markers may be the same, as quotes are.
- In a file, a piece may cross lines, and keeps their line ends.
- Each piped string is searched alone. For pieces that cross lines, give
  -Path, or pipe in Get-Content -Raw.
- With -After, only the first piece after each anchor is given.
- A start with no end gives a warning, and no piece.

Files, encodings and archives are read as Find-Substring reads them. The
options on case and words apply to both markers and to the anchor.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-Substring</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>From</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>To</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>After</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IncludeMarker</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Loose</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoDecompress</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryInclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryExclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Document</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoBinary</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="En">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FallbackEncoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeToken</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>After</maml:name>
        <maml:description>
          <maml:para>A literal anchor. Only the first piece that starts after each
occurrence of it is given.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Algorithm</maml:name>
        <maml:description>
          <maml:para>The search algorithm. All give the same results. Keep the default,
Auto, unless you are studying the others.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.SearchAlgorithm</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.SearchAlgorithm</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case. By default case is ignored, in the
same way in every culture.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="D">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>How many levels of subfolders to enter; 0 is the folder alone. It
implies -Recurse.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Document</maml:name>
        <maml:description>
          <maml:para>Reads documents, mail and event logs as the text that their reader
sees, and gives each piece its Location. Without it, a document is
read as stored, and a warning says so.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="En">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of every file: a name such as utf8 or windows-1251, a
code page number, or an encoding object. By default it is detected for
each file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>EntryExclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the members of archives whose names, or paths in the archive,
fit one of these wildcards, and all that such a folder or archive holds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>EntryInclude</maml:name>
        <maml:description>
          <maml:para>Reads only the members of archives whose names, or paths in the archive,
fit one of these wildcards. Archives among the other members are still
looked into, and files that are not archives are read as usual.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files and folders whose names fit one of these
wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FallbackEncoding</maml:name>
        <maml:description>
          <maml:para>The code page in which to read bytes that are not valid UTF-8. The
default is the system's ANSI code page on Windows, and 1252 elsewhere.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>First</maml:name>
        <maml:description>
          <maml:para>Stops reading after this many pieces in all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Also enters .git, .hg and .svn folders. Other hidden files and
folders are always taken.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>From</maml:name>
        <maml:description>
          <maml:para>The literal marker that starts a piece.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GitIgnore</maml:name>
        <maml:description>
          <maml:para>Leaves out of a folder or a wildcard what Git would ignore. A file that
you name or pipe in is always taken. Git need not be installed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Takes only the files whose names fit one of these wildcards. That
leaves out archives too. For Word files wherever they lie, name both:
-Include *.docx, *.zip -EntryInclude *.docx.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>IncludeMarker</maml:name>
        <maml:description>
          <maml:para>Keeps the two markers in the piece. Its position is then that of the
start marker.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>What to search, in place of a path: strings, files, streams, earlier
results or other objects. An array is taken item by item.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP, L">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Files or folders, taken exactly as typed. No character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Loose</maml:name>
        <maml:description>
          <maml:para>Finds a marker or the anchor however it is written: with or without
accents; with typographic quotes, dashes, spaces or ligatures; with
invisible characters or colour codes inside it; or escaped as in JSON, a
URL or XML. A piece is the text as stored.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoBinary</maml:name>
        <maml:description>
          <maml:para>Leaves out binary files, and binary members of archives: those whose
start holds NUL bytes that are not UTF-16 or UTF-32 text. By default
they are read like any other.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="N, No">
        <maml:name>NoDecompress</maml:name>
        <maml:description>
          <maml:para>Reads archives as they are stored. By default they are recognised by
their content and read inside.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to search. Wildcards are allowed, but a path that
names an existing file is that file, brackets or not. With no path and
no piped input, the current folder is searched.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The properties or keys of piped objects to search. Wildcards are
allowed. With it, a piped file is an object like any other, and its
content is not read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Raw</maml:name>
        <maml:description>
          <maml:para>Gives pieces as plain strings.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in subfolders too. The last part of a path such as logs/*.log
then applies in every subfolder. Links to folders are not followed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>To</maml:name>
        <maml:description>
          <maml:para>The literal marker that ends a piece.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeLine</maml:name>
        <maml:description>
          <maml:para>Takes a marker or the anchor only where it is all of its line.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeToken</maml:name>
        <maml:description>
          <maml:para>As -WholeWord, and also rules out a marker that touches a . or -
with a letter, digit or _ beyond it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeWord</maml:name>
        <maml:description>
          <maml:para>Counts a marker only if no letter, digit or _ touches it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Strings, files, streams, results of Find-Substring or
Select-String, and other objects. Get-Help about_StringMatch says
how each is read.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.ExtractedText</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One piece.

- Value, Length: The text, and its length in characters.
- Path, Filename, Entry: The file, and the member of an archive.
- LineNumber, Index: The one-based line on which it starts, and
  its zero-based place there. For a piped string, the string's place
  in the input, and the piece's place in the string.
- ByteOffset: Its place in the file as stored, or in the
  decompressed member; $null for piped text.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each piece, with -Raw.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- EmptyPattern: A marker or the anchor is empty.
- PatternTooLong: A marker or the anchor passes 16 MiB.
- DfaTooLarge: The table of the Dfa algorithm passes 256 MiB.
- UnknownEncoding: No encoding has that name or number.
- UnsupportedEncoding: The encoding uses shift sequences, or cannot
  be a fallback for UTF-8.
- ConflictingParameters: The message names what does not go
  together.
- UnsupportedInput: The output of a Format cmdlet lacks its start.
- InvalidFilter: -Include or -Exclude was given a path. They
  take names.

After these, the command goes on:

- PieceTooLong: A piece of a file passes 64 MiB. The search goes on
  after its end.
- PathNotFound: Nothing is at the path, or fits its wildcard.
- NotFileSystemPath: The path is in another provider, such as
  Env:.
- AccessDenied: The file or folder may not be read.
- ReadFailed: The system reported a fault while reading.
- DamagedArchive: An archive is damaged or cut short.
- EncryptedArchive: An archive or a member is encrypted.
- UnsupportedCompression: A member is packed by a method that is not
  read.
- SplitArchive: The file is one part of an archive in several.
- DecoderTooLarge: Unpacking would need more than 1 GiB of memory.
- ReaderUnavailable: The part of the module that reads this format
  cannot be loaded.
- ArchiveTooDeep: Archives are nested more than 3 deep.
- DecompressedTooLarge: An archive gives more than both 1 GiB and
  1,000 times its size.
- DamagedDocument: With -Document, one is damaged or cut short.
- EncryptedDocument: A document is encrypted.
- ScannedDocument: A document has pages that are only pictures.
- UnsupportedDocument: A document is of a kind that is not read.
- PropertyNotFound: No piped object has a property that -Property
  names.

The examples use the files in docs/samples of the repository.

See also:
- Find-Substring
- Edit-Substring
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Get every piece ---------</maml:title>
        <maml:introduction>
          <maml:para>Each result shows the file, the line on which the piece starts, and the
piece.
 
Get-Substring -From '[order=' -To ']' -Path app.log
 
app.log:4:1042
app.log:9:1043</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Get the value after a label ---------</maml:title>
        <maml:introduction>
          <maml:para>The anchor picks one of several &lt;b&gt; elements.
 
Get-Substring -After 'Free disk:' -From '&lt;b&gt;' -To '&lt;/b&gt;' status.html -Raw
 
81 GB</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Get a piece that crosses lines ---------</maml:title>
        <maml:introduction>
          <maml:para>The result is one string.
 
Get-Substring -From '&lt;pre&gt;' -To '&lt;/pre&gt;' status.html -IncludeMarker -Raw
 
&lt;pre&gt;backup started
backup done&lt;/pre&gt;</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Get quoted values from a string ---------</maml:title>
        <maml:introduction>
          <maml:para>Index is where each piece starts.
 
'host="db01" role="main"' | Get-Substring -From '"' -To '"' |
    Select-Object Index, Value
 
Index Value
----- -----
    6 db01
   18 main</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-Substring</command:name>
      <maml:description>
        <maml:para>Counts the occurrences of literal text, by file, pattern or time, or in total.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>Substring</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Measure-Substring takes the patterns and inputs of Find-Substring, and
gives counts in place of lines. Count is the number of occurrences, and
LineCount the number of lines that hold one.

Files and patterns with no occurrence get a row too. Piped text is one
source, named InputStream. Occurrences that overlap all count, unless
you give -NoOverlap.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-Substring</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="B">
          <maml:name>By</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pattern</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Total</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Minute</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hour</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Day</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">CountBy</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.CountBy</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="S">
          <maml:name>Scope</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Line</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchScope</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchScope</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoDecompress</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryInclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryExclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Document</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoBinary</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bookmark</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoOverlap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Loose</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Indicator</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RequireAll</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Without</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Since</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Until</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeEntry</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="En">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FallbackEncoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeToken</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Measure-Substring</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PatternPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="B">
          <maml:name>By</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pattern</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Total</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Minute</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hour</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Day</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">CountBy</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.CountBy</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="S">
          <maml:name>Scope</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Line</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchScope</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchScope</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoDecompress</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryInclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryExclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Document</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoBinary</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bookmark</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PatternColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoOverlap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Loose</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Indicator</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RequireAll</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Without</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Since</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Until</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeEntry</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="En">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FallbackEncoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeToken</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Measure-Substring</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Matcher</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">SubstringMatcher</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SubstringMatcher</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="B">
          <maml:name>By</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Pattern</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Total</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Minute</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hour</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Day</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">CountBy</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.CountBy</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="S">
          <maml:name>Scope</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Line</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchScope</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchScope</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoDecompress</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryInclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>EntryExclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Document</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoBinary</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bookmark</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoOverlap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Loose</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Indicator</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RequireAll</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Without</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Since</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Until</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeEntry</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="En">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FallbackEncoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeToken</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Algorithm</maml:name>
        <maml:description>
          <maml:para>The search algorithm. All give the same results. Keep the default,
Auto, unless you are studying the others.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.SearchAlgorithm</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.SearchAlgorithm</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Bookmark</maml:name>
        <maml:description>
          <maml:para>A small file that remembers how far each log was read, so that the next
run counts only what is new. Give each search its own. See
docs/bookmarks.md in the repository.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="B">
        <maml:name>By</maml:name>
        <maml:description>
          <maml:para>What each row stands for: a File (the default), a Pattern, the
Total, or a Minute, Hour or Day of the times in logs. Periods
run from the first hit to the last, and are shown as a bar chart.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Pattern</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Total</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Minute</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hour</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Day</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.CountBy</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.CountBy</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case. By default case is ignored, in the
same way in every culture.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>A .NET format for the times in a log, such as dd/MM/yyyy HH:mm:ss.
Give it where times are not recognised, or where day and month could be
swapped. It needs at least a month and a day.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="D">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>How many levels of subfolders to enter; 0 is the folder alone. It
implies -Recurse.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Document</maml:name>
        <maml:description>
          <maml:para>Searches documents, mail and event logs as the text that their reader
sees. Other files are searched as usual. Without it, a document is
searched as stored, and a warning says so.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="En">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of every file: a name such as utf8 or windows-1251, a
code page number, or an encoding object. By default it is detected for
each file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>EntryExclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the members of archives whose names, or paths in the archive,
fit one of these wildcards, and all that such a folder or archive holds.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>EntryInclude</maml:name>
        <maml:description>
          <maml:para>Reads only the members of archives whose names, or paths in the archive,
fit one of these wildcards. Archives among the other members are still
looked into, and files that are not archives are read as usual.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files and folders whose names fit one of these
wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FallbackEncoding</maml:name>
        <maml:description>
          <maml:para>The code page in which to read bytes that are not valid UTF-8. The
default is the system's ANSI code page on Windows, and 1252 elsewhere.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Also enters .git, .hg and .svn folders. Other hidden files and
folders are always taken.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GitIgnore</maml:name>
        <maml:description>
          <maml:para>Leaves out of a folder or a wildcard what Git would ignore. A file that
you name or pipe in is always taken. Git need not be installed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Takes only the files whose names fit one of these wildcards. That
leaves out archives too. For Word files wherever they lie, name both:
-Include *.docx, *.zip -EntryInclude *.docx.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Indicator</maml:name>
        <maml:description>
          <maml:para>The patterns are domains, addresses, URLs and hashes as threat feeds
publish them. Defanged ones (bad[.]example, hxxp://) are restored,
and the # comments of a list are dropped. Each must be a whole token,
but a domain also covers its subdomains, and an address may be followed
by a port such as .443. A range of addresses is an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>What to search, in place of a path: strings, files, streams, earlier
results or other objects. An array is taken item by item.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP, L">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Files or folders, taken exactly as typed. No character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Loose</maml:name>
        <maml:description>
          <maml:para>Finds the text however it is written: with or without accents; with
typographic quotes, dashes, spaces or ligatures; with invisible
characters or colour codes inside it; or escaped as in JSON, a URL or
XML. The Value of an occurrence is the text as stored.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Matcher</maml:name>
        <maml:description>
          <maml:para>Patterns prepared by New-SubstringMatcher. The matcher brings its own
-CaseSensitive, -Loose, -Indicator and -Algorithm. -WholeWord,
-WholeToken, -WholeLine and -NoOverlap can still be added.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">StringMatch.SubstringMatcher</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.SubstringMatcher</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoBinary</maml:name>
        <maml:description>
          <maml:para>Leaves out binary files, and binary members of archives: those whose
start holds NUL bytes that are not UTF-16 or UTF-32 text. By default
they are read like any other.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoDecompress</maml:name>
        <maml:description>
          <maml:para>Reads archives as they are stored. By default they are recognised by
their content and read inside.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoOverlap</maml:name>
        <maml:description>
          <maml:para>Of occurrences that overlap, keeps the leftmost, then the longest, and
goes on after its end. By default all count.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to search. Wildcards are allowed, but a path that
names an existing file is that file, brackets or not. With no path and
no piped input, the current folder is searched.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>The literal text to find. Separate several patterns with commas. No
character is special, and an empty pattern is an error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PatternColumn</maml:name>
        <maml:description>
          <maml:para>The lists of -PatternPath are CSV files, as Export-Csv or a
spreadsheet saves them, and the column of this name holds the patterns.
A title above the header is skipped. For a file with no header, give the
column's number, from 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PatternPath</maml:name>
        <maml:description>
          <maml:para>Files that list the patterns, one on each line. Spaces and invisible
marks at the ends of a line are trimmed, and blank lines and repeats are
dropped. A list's encoding is always detected, whatever that of the
text. A list that looks like CSV, or has comments or defanged entries,
gives a warning that names the parameter to add.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The properties or keys of piped objects to search. Wildcards are
allowed. With it, a piped file is an object like any other, and its
content is not read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in subfolders too. The last part of a path such as logs/*.log
then applies in every subfolder. Links to folders are not followed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RequireAll</maml:name>
        <maml:description>
          <maml:para>Accepts a line only if it holds every pattern. By default one is
enough.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="S">
        <maml:name>Scope</maml:name>
        <maml:description>
          <maml:para>Where -RequireAll and -Without are judged: on each Line (the
default), or over the whole File. In a file that passes, every line
with a pattern counts.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Line</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">File</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.SearchScope</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.SearchScope</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Since</maml:name>
        <maml:description>
          <maml:para>Takes only the entries of a log from this time on: a span back from now
such as 90m, 2h or 7d, a time such as '2026-03-02 14:30' or
'yesterday 18:00', or a DateTime. A time of day alone is today's.
The log need not be in order. A line with no time has that
of the entry above it. A hit with none at all is left out, with a
warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. The default is the number of processors, up
to 8. The results and their order are the same for any number.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Until</maml:name>
        <maml:description>
          <maml:para>Takes only the entries of a log from before this time. It is given as
-Since is.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeEntry</maml:name>
        <maml:description>
          <maml:para>Makes the unit an entry of a log: a line with a time, and the lines
below it with none, such as a stack trace. In a file with no times,
indented lines continue an entry. -RequireAll and -Without judge
the whole of it, and LineCount counts entries.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeLine</maml:name>
        <maml:description>
          <maml:para>Counts an occurrence only if it is all of its line.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeToken</maml:name>
        <maml:description>
          <maml:para>As -WholeWord, and also rules out an occurrence that touches a .
or - with a letter, digit or _ beyond it. Use it for addresses and
host names: 10.0.0.1 is then in 10.0.0.1:80, but not in
10.0.0.15 or 10.0.0.1.5.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeWord</maml:name>
        <maml:description>
          <maml:para>Counts an occurrence only if no letter, digit or _ touches it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Without</maml:name>
        <maml:description>
          <maml:para>Rules out a line that holds any of these literal terms. They are matched
by the same rules as the patterns.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Strings, files, streams, results of Find-Substring or
Select-String, and other objects. Get-Help about_StringMatch says
how each is read.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.FileCount</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Path, Entry, Count and LineCount, for each file or member of
an archive.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.PatternCount</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Pattern, Count and LineCount, with -By Pattern.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.TotalCount</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Count and LineCount, with -By Total.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.PeriodCount</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Time, Count and LineCount, with -By Minute, Hour or Day.
Time is the start of the period, in local time.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- EmptyPattern: A pattern is empty.
- EmptyPatternList: There is no pattern, or a list holds none.
- InvalidPattern: A list lacks the column of -PatternColumn or is
  not valid CSV, or an indicator is a range of addresses.
- UnsupportedDocument: A list is a workbook or another document.
- PatternTooLong: A pattern passes 16 MiB.
- TooManyPatterns: The patterns pass 2,000,000 or 256 MiB in all.
- DfaTooLarge: The table of the Dfa algorithm passes 256 MiB.
- UnknownEncoding: No encoding has that name or number.
- UnsupportedEncoding: The encoding uses shift sequences, or cannot
  be a fallback for UTF-8.
- ConflictingParameters: The message names what does not go
  together.
- InvalidTime: -Since or -Until is no time or span, or they leave
  no time between them.
- DamagedBookmark: The bookmark is damaged, or is another kind of file.
- BookmarkTooNew: The bookmark is of a later version.
- BookmarkInUse: Another run has the bookmark.
- WriteFailed: The bookmark cannot be saved.
- InvalidDateFormat: The format of -DateFormat cannot read a date.
- TooManyPeriods: The hits span more than 1,000,000 periods.
- UnsupportedInput: The output of a Format cmdlet lacks its start.
- InvalidFilter: -Include or -Exclude was given a path. They
  take names.

After these, the command goes on:

- PathNotFound: Nothing is at the path, or fits its wildcard.
- NotFileSystemPath: The path is in another provider, such as
  Env:.
- AccessDenied: The file or folder may not be read.
- ReadFailed: The system reported a fault while reading.
- DamagedArchive: An archive is damaged or cut short.
- EncryptedArchive: An archive or a member is encrypted.
- UnsupportedCompression: A member is packed by a method that is not
  read.
- SplitArchive: The file is one part of an archive in several.
- DecoderTooLarge: Unpacking would need more than 1 GiB of memory.
- ReaderUnavailable: The part of the module that reads this format
  cannot be loaded.
- ArchiveTooDeep: Archives are nested more than 3 deep.
- DecompressedTooLarge: An archive gives more than both 1 GiB and
  1,000 times its size.
- DamagedDocument: With -Document, one is damaged or cut short.
- EncryptedDocument: A document is encrypted.
- ScannedDocument: A document has pages that are only pictures.
- UnsupportedDocument: A document is of a kind that is not read.
- PropertyNotFound: No piped object has a property that -Property
  names.

A list given to -PatternPath that cannot be read stops the command,
with an id such as PathNotFound.

The examples use the files in docs/samples of the repository.

See also:
- Find-Substring
- New-SubstringMatcher
- Times and entries of logs (docs/logs.md in the repository)
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Count in each file ---------</maml:title>
        <maml:introduction>
          <maml:para>Every file gets a row, with or without a hit.
 
Measure-Substring GET logs -Recurse
 
      Count   LineCount Path
      -----   --------- ----
          2           2 logs/old/web.log.gz
          3           3 logs/web.log
          0           0 logs/worker.log</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Count each pattern ---------</maml:title>
        <maml:introduction>
          <maml:para>-WholeWord keeps ERROR from matching errors.
 
Measure-Substring INFO, WARN, ERROR, FATAL app.log -WholeWord -By Pattern
 
      Count   LineCount Pattern
      -----   --------- -------
          5           5 INFO
          2           2 WARN
          3           3 ERROR
          0           0 FATAL</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Get one number ---------</maml:title>
        <maml:introduction>
          <maml:para>Without -NoOverlap, the count would be 3.
 
('abababab' | Measure-Substring abab -NoOverlap -By Total).Count
 
2</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: See when it happened ---------</maml:title>
        <maml:introduction>
          <maml:para>Minutes with no hit get a row too.
 
Measure-Substring ERROR app.log -WholeWord -By Minute
 
Time                   Count   LineCount
----                   -----   ---------
2026-03-02 09:01           1           1 ██████████████████████████████
2026-03-02 09:02           0           0
2026-03-02 09:03           0           0
2026-03-02 09:04           1           1 ██████████████████████████████
2026-03-02 09:05           1           1 ██████████████████████████████</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-SubstringMatcher</command:name>
      <maml:description>
        <maml:para>Prepares patterns once, for many searches.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>SubstringMatcher</command:noun>
    </command:details>
    <maml:description>
      <maml:para>New-SubstringMatcher gives an object that holds prepared patterns. Pass
it to -Matcher of Find-Substring, Measure-Substring or
Watch-Substring, or call its methods in a loop, where a cmdlet call for
each string would be slow.

A matcher never changes, and is safe to share among the threads of
ForEach-Object -Parallel.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-SubstringMatcher</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeToken</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoOverlap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Loose</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Indicator</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-SubstringMatcher</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PatternPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PatternColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FallbackEncoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeToken</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoOverlap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Loose</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Indicator</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Algorithm</maml:name>
        <maml:description>
          <maml:para>The search algorithm. All give the same results. Keep the default,
Auto, unless you are studying the others.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.SearchAlgorithm</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.SearchAlgorithm</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case. By default case is ignored, in the
same way in every culture.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FallbackEncoding</maml:name>
        <maml:description>
          <maml:para>The code page in which to read a list's bytes that are not valid
UTF-8. The default is the system's ANSI code page on Windows, and 1252
elsewhere.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Indicator</maml:name>
        <maml:description>
          <maml:para>The patterns are domains, addresses, URLs and hashes as threat feeds
publish them. Defanged ones (bad[.]example, hxxp://) are restored,
and the # comments of a list are dropped. Each must be a whole token,
but a domain also covers its subdomains, and an address may be followed
by a port such as .443. A range of addresses is an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Loose</maml:name>
        <maml:description>
          <maml:para>Finds the text however it is written: with or without accents; with
typographic quotes, dashes, spaces or ligatures; with invisible
characters or colour codes inside it; or escaped as in JSON, a URL or
XML. The Value of an occurrence is the text as stored.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoOverlap</maml:name>
        <maml:description>
          <maml:para>Of occurrences that overlap, keeps the leftmost, then the longest, and
goes on after its end. By default all count.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>The literal patterns. Piped patterns all go into one matcher. One that
is repeated counts once.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PatternColumn</maml:name>
        <maml:description>
          <maml:para>The lists of -PatternPath are CSV files, as Export-Csv or a
spreadsheet saves them, and the column of this name holds the patterns.
A title above the header is skipped. For a file with no header, give the
column's number, from 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PatternPath</maml:name>
        <maml:description>
          <maml:para>Files that list the patterns, one on each line. Spaces and invisible
marks at the ends of a line are trimmed, and blank lines and repeats are
dropped. A list's encoding is always detected, whatever that of the
text. A list that looks like CSV, or has comments or defanged entries,
gives a warning that names the parameter to add.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeLine</maml:name>
        <maml:description>
          <maml:para>Counts an occurrence only if it is all of its line.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeToken</maml:name>
        <maml:description>
          <maml:para>As -WholeWord, and also rules out an occurrence that touches a .
or - with a letter, digit or _ beyond it. Use it for addresses and
host names: 10.0.0.1 is then in 10.0.0.1:80, but not in
10.0.0.15 or 10.0.0.1.5.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeWord</maml:name>
        <maml:description>
          <maml:para>Counts an occurrence only if no letter, digit or _ touches it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The patterns.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.SubstringMatcher</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The matcher. Its properties are Patterns, IgnoreCase, Algorithm,
WholeWord, WholeToken, WholeLine, Loose, Indicator and
NoOverlap.

- IsMatch(text): Whether any pattern occurs.
- IndexOf(text), IndexOf(text, startIndex): Where the first
  occurrence starts, or -1.
- FindAll(text): Every occurrence, each with Pattern, Value,
  Index and Length.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- EmptyPattern: A pattern is empty.
- EmptyPatternList: There is no pattern, or a list holds none.
- InvalidPattern: A list lacks the column of -PatternColumn or is
  not valid CSV, or an indicator is a range of addresses.
- UnsupportedDocument: A list is a workbook or another document.
- PatternTooLong: A pattern passes 16 MiB.
- TooManyPatterns: The patterns pass 2,000,000 or 256 MiB in all.
- DfaTooLarge: The table of the Dfa algorithm passes 256 MiB.
- UnknownEncoding: No encoding has that name or number.
- UnsupportedEncoding: The encoding uses shift sequences, or cannot
  be a fallback for UTF-8.

A list given to -PatternPath that cannot be read stops the command,
with an id such as PathNotFound.

The examples use the files in docs/samples of the repository.

See also:
- Find-Substring
- Measure-Substring
- Watch-Substring
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Use one list for several searches ---------</maml:title>
        <maml:introduction>
          <maml:para>The list is read and prepared once.
 
$blocked = New-SubstringMatcher -PatternPath blocklist.txt -WholeToken
Find-Substring -Matcher $blocked -Path app.log
Find-Substring -Matcher $blocked -Path logs
 
app.log:7:2026-03-02 09:03:20 WARN  Login failed from 203.0.113.7
logs/web.log:2:203.0.113.7 POST /login 401</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Test strings in a loop ---------</maml:title>
        <maml:introduction>
          <maml:para>IsMatch gives a Boolean.
 
$matcher = New-SubstringMatcher .tmp, .bak
foreach ($name in 'a.TMP', 'b.txt', 'c.bak') {
    if ($matcher.IsMatch($name)) { $name }
}
 
a.TMP
c.bak</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: List the occurrences in a string ---------</maml:title>
        <maml:introduction>
          <maml:para>They are ordered by start, then by the order of the patterns.
 
(New-SubstringMatcher evil, evil.exe).FindAll('run EVIL.exe') |
    Select-Object Index, Pattern, Value
 
Index Pattern  Value
----- -------  -----
    4 evil     EVIL
    4 evil.exe EVIL.exe</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>Test-CyclicRotation</command:name>
      <maml:description>
        <maml:para>Tests whether one string is a rotation of another.</maml:para>
      </maml:description>
      <command:verb>Test</command:verb>
      <command:noun>CyclicRotation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A text is a rotation of a reference if moving some characters from the
start of the reference to its end gives the text: car is a rotation of
arc. Test-CyclicRotation decides that in linear time.

Two strings are needed. With piped texts, the one positional argument is
the reference. Strings of different lengths are never rotations, and two
empty strings are. Accents are taken exactly as given.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Test-CyclicRotation</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Text</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Reference</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Detailed</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case. By default case is ignored, in the
same way in every culture.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Detailed</maml:name>
        <maml:description>
          <maml:para>Gives an object with the offset of the rotation, in place of a
Boolean.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A text to test, from the pipeline, in place of -Text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Reference</maml:name>
        <maml:description>
          <maml:para>The string of which the text may be a rotation.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Text</maml:name>
        <maml:description>
          <maml:para>The string to test.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The texts to test.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whether each text is a rotation.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.RotationResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Text, IsRotation and Offset, with -Detailed. Offset is the
least left rotation of the reference that gives the text, or $null.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- MissingText: Only one string was given.
- ConflictingParameters: There are piped texts and two more strings.

See also:
- Get-KmpTable
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Test two strings ---------</maml:title>
        <maml:introduction>
          <maml:para>Case is ignored.
 
Test-CyclicRotation car ARC
 
True</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Test piped texts and get the offsets ---------</maml:title>
        <maml:introduction>
          <maml:para>Moving the first 6 characters of the reference to its end gives the first
text.
 
'ROTATEDSTRING', 'GNIRTSDETATOR' |
    Test-CyclicRotation STRINGROTATED -Detailed
 
IsRotation    Offset Text
----------    ------ ----
      True         6 ROTATEDSTRING
     False           GNIRTSDETATOR</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>Trace-SubstringSearch</command:name>
      <maml:description>
        <maml:para>Shows each step that a search algorithm takes over a text.</maml:para>
      </maml:description>
      <command:verb>Trace</command:verb>
      <command:noun>SubstringSearch</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Trace-SubstringSearch gives a row for each comparison, and draws the
pattern sliding under the text, with the reason for each move beside it.
Steps stream, so Select-Object -First works on a text of any length.

The marks in the drawing are:

- [a]: The characters, or the hashes, are equal.
- (a): They differ.
- [a b c] with found: An occurrence is complete.
- !a!: The hashes were equal, but these characters differ.
- &gt;: A position that was never tried.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Trace-SubstringSearch</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Text</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Prefix</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MorrisPratt</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Knuth</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">OneBased</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">KmpTableKind</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.KmpTableKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Radix</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">bigint</command:parameterValue>
          <dev:type>
            <maml:name>System.Numerics.BigInteger</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Modulus</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">bigint</command:parameterValue>
          <dev:type>
            <maml:name>System.Numerics.BigInteger</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Order</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Descending</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ascending</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">HashOrder</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.HashOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
        <maml:name>Algorithm</maml:name>
        <maml:description>
          <maml:para>The algorithm to follow. The default is Kmp.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.SearchAlgorithm</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.SearchAlgorithm</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>The characters that may occur, as one string. For RabinKarp, a
character's value is its index here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case. By default case is ignored, in the
same way in every culture.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>The table that Kmp searches with, as in Get-KmpTable. The default is
MorrisPratt. Prefix and OneBased make the same comparisons, and
give the reasons in their own terms. Knuth can make fewer.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Prefix</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MorrisPratt</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Knuth</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">OneBased</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.KmpTableKind</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.KmpTableKind</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Modulus</maml:name>
        <maml:description>
          <maml:para>The modulus of the hash, of any size; 0 gives exact numbers. The
default is 1000000007. Only for RabinKarp.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Numerics.BigInteger</command:parameterValue>
        <dev:type>
          <maml:name>System.Numerics.BigInteger</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Order</maml:name>
        <maml:description>
          <maml:para>Descending, the default, gives a window's first character the
greatest weight. Ascending gives it the weight 1. Only for
RabinKarp.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Descending</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ascending</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.HashOrder</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.HashOrder</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>The literal pattern. It is taken exactly as given, so a composed
accent differs from a decomposed one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Radix</maml:name>
        <maml:description>
          <maml:para>The base of the hash, 1 or more. The default is the size of
-Alphabet, or else 256. Only for RabinKarp.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Numerics.BigInteger</command:parameterValue>
        <dev:type>
          <maml:name>System.Numerics.BigInteger</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Text</maml:name>
        <maml:description>
          <maml:para>The text to search.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>None</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing can be piped to this cmdlet.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.SearchStep</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One comparison.

- Step: Its number, from 1.
- Shift: Where in the text the pattern starts.
- TextIndex, PatternIndex: The characters that are compared.
- Outcome: Match, Mismatch, Found, HashMatch, HashMismatch
  or SpuriousHit.
- State: For Dfa, the state after the step.
- Hash, PatternHash: For RabinKarp, the hashes.
- Skipped: How many shifts were passed over.
- Reason: What happens next, and the entry or the sum that decides it.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- EmptyPattern: A pattern is empty.
- PatternTooLong: A pattern passes 16 MiB.
- DfaTooLarge: The table of the Dfa algorithm passes 256 MiB.
- InvalidRadix: -Radix is below 1.
- NegativeModulus: -Modulus is below 0.
- EmptyAlphabet: -Alphabet is empty.
- RepeatedAlphabetCharacter: -Alphabet has a character twice.
  Unless you give -CaseSensitive, a and A are the same.
- CharacterNotInAlphabet: A character is missing from -Alphabet.
- ConflictingParameters: A hash or a KMP table is described for an
  algorithm that has none.

See also:
- Export-SearchTrace
- Compare-SearchAlgorithm
- Get-KmpTable
- Get-MatchDfa
- Get-BoyerMooreTable
- Get-RollingHash
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Follow Knuth-Morris-Pratt ---------</maml:title>
        <maml:introduction>
          <maml:para>After the mismatch, the a that already matched is not compared again.
 
Trace-SubstringSearch abac ababac
 
Kmp         0         5
Step Shift  a b a b a c
 
   1     0 [a]b a c      match at j = 0
   2     0  a[b]a c      match at j = 1
   3     0  a b[a]c      match at j = 2
   4     0  a b a(c)     mismatch at j = 3; table[3] = 1, so slide 2
   5     2    &gt; a[b]a c  match at j = 1
   6     2      a b[a]c  match at j = 2
   7     2     [a b a c] match at j = 3; found at shift 2; table[4] = 0,
                         so slide 4</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: See Boyer-Moore skip ---------</maml:title>
        <maml:introduction>
          <maml:para>Most of the text is never looked at.
 
Trace-SubstringSearch NEEDLE FINDINAHAYSTACKNEEDLE -Algorithm BoyerMoore
 
BoyerMoore  0         5         10        15        20
Step Shift  F I N D I N A H A Y S T A C K N E E D L E
 
   1     0  N E E D L(E)                               mismatch at j = 5;
                                                       last('N') = 0,
                                                       so slide 5 - 0 = 5
   2     5    &gt; &gt; &gt; &gt; N E E D L(E)                     mismatch at j = 5;
                                                       last('S') = -1,
                                                       so slide 5 - (-1) = 6
   3    11              &gt; &gt; &gt; &gt; &gt; N E E D L[E]         match at j = 5
   4    11                        N E E D(L)E          mismatch at j = 4;
                                                       last('N') = 0,
                                                       so slide 4 - 0 = 4
   5    15                          &gt; &gt; &gt; N E E D L[E] match at j = 5
   6    15                                N E E D[L]E  match at j = 4
   7    15                                N E E[D]L E  match at j = 3
   8    15                                N E[E]D L E  match at j = 2
   9    15                                N[E]E D L E  match at j = 1
  10    15                               [N E E D L E] match at j = 0;
                                                       found at shift 15;
                                                       slide 1</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Use steps as objects ---------</maml:title>
        <maml:introduction>
          <maml:para>These steps complete an occurrence.
 
Trace-SubstringSearch aba ababa -Algorithm Naive |
    Where-Object Outcome -eq Found | Select-Object Step, Shift
 
Step Shift
---- -----
   3     0
   7     2</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Search with Knuth's table ---------</maml:title>
        <maml:introduction>
          <maml:para>After the second mismatch, c is not compared with another a.
 
Trace-SubstringSearch aaab aaacaaab -Kind Knuth
 
Kmp         0         5
Step Shift  a a a c a a a b
 
   1     0 [a]a a b          match at j = 0
   2     0  a[a]a b          match at j = 1
   3     0  a a[a]b          match at j = 2
   4     0  a a a(b)         mismatch at j = 3; table[3] = 2, so slide 1
   5     1    a a(a)b        mismatch at j = 2; table[2] = -1, so slide 3
   6     4      &gt; &gt;[a]a a b  match at j = 0
   7     4          a[a]a b  match at j = 1
   8     4          a a[a]b  match at j = 2
   9     4         [a a a b] match at j = 3; found at shift 4; table[4] = 0,
                             so slide 4</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>Undo-SubstringEdit</command:name>
      <maml:description>
        <maml:para>Puts back the files that an edit has changed.</maml:para>
      </maml:description>
      <command:verb>Undo</command:verb>
      <command:noun>SubstringEdit</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Undo-SubstringEdit reads a journal that Edit-Substring -Journal wrote,
and puts each file of that edit back, byte for byte. That works after an
edit that was killed too, whose temporary files it removes.

- It changes only a file whose content is exactly what the edit left.
- A file that is already as it was is passed over, so an undo can be run
  again.
- Whatever fails, a file is the edited one or the original, whole.
  Permissions are kept.
- A journal that is cut short is undone as far as it is whole, with a
  warning. One that is damaged or of a later version changes nothing.

Undo several edits of the same files from the last to the first.

The journal is not deleted. It holds the replaced text, which may be
secret, so delete it when you no longer need it. It also says which files
to write, so undo only a journal that you trust.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Undo-SubstringEdit</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Journal</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Prompts you for confirmation before running the cmdlet.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Journal</maml:name>
        <maml:description>
          <maml:para>The journal of the edit. Wildcards have no meaning in it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives the path and the count of each file that was put back.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Runs the command in a mode that only reports what would happen without performing the actions.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>None</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing can be piped to this command.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.EditResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Path and Count of each file that was put back, with -PassThru.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command before it changes anything:

- DamagedJournal: The journal is damaged, or the file is not one.
- JournalTooNew: A later version of the module wrote the journal.
- PathNotFound: There is no such journal.
- NotFileSystemPath: The path is in another provider, such as
  Env:.
- UnsupportedInput: The path is a folder, a pipe or a device.
- AccessDenied: The journal is another user's.
- ReadFailed: The journal cannot be read, or its edit or another undo
  is still running.

These leave one file as it was, and the rest go on:

- FileChanged: The file has changed since the edit.
- PathNotFound: The file has been moved or deleted.
- ReadOnlyFile: The file is read-only.
- HardLinkedFile: The file has other hard links, which would keep
  the edited text.
- AccessDenied: The file may not be read, or its folder written.
- WriteFailed: The original could not be written.

The examples use the files in docs/samples of the repository.

See also:
- Edit-Substring
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Take an edit back ---------</maml:title>
        <maml:introduction>
          <maml:para>Edit-Substring db01 db02 config -WholeWord -Journal db.journal
Undo-SubstringEdit db.journal -PassThru
 
      Count Path
      ----- ----
          1 config/app.conf
          1 config/jobs.conf</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Keep later work ---------</maml:title>
        <maml:introduction>
          <maml:para>A file that has changed since the edit is left alone, with an error.
 
Edit-Substring 5432 6432 config -Journal port.journal
Edit-Substring tls=on tls=off config/app.conf
Undo-SubstringEdit port.journal -ErrorAction SilentlyContinue
Find-Substring port config
 
config/app.conf:2:port=6432
config/jobs.conf:2:port=5432</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
  <command:command>
    <command:details>
      <command:name>Watch-Substring</command:name>
      <maml:description>
        <maml:para>Follows files as they grow, and gives the new lines that hold literal text.</maml:para>
      </maml:description>
      <command:verb>Watch</command:verb>
      <command:noun>Substring</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Watch-Substring gives the results of Find-Substring as lines are
written. It runs until -First or -Timeout is reached, or you press
Ctrl+C.

- It starts at the end of each file, unless you give -FromStart, -Tail
  or -Bookmark. Line numbers count from the start of the file either way.
- Paths and wildcards are looked at again and again. A file that appears
  later is read from its start. A path with nothing at it yet gives a
  warning, and is waited for.
- When a log is rotated, the rest of the old file comes first, then the
  new file from its start. A file renamed away from the paths is followed
  until 30 seconds have passed since the rename and since its last write.
- A file that is truncated is followed from its start. If it was copied
  first, the copy gives only the lines that had not been seen yet. The copy
  is looked for among the paths, and beside the log under names that start
  like the log's, such as app.log.1 or app-0302.log. If there is none,
  or it has been compressed already, a warning says that lines may be missed.
- A new file whose whole text is the start of a followed log may be such a
  copy. It is read from its start once it differs, or when that log has not
  been truncated 2 seconds after the copying (and 1 more for each 10 MiB).
- NULs at the end of a file are taken for space set aside, and text that is
  written over them is new.
- A line is searched when its end is written, so a line written in two
  pieces is one line. An unfinished last line is searched when the time is
  up, or when its file is truncated or no longer followed.
- With -WholeEntry, an entry is given when the next one starts, or when
  its file has been quiet for a second. Lines that continue it after that
  are an entry of their own.
- A locked file is read when it is released, from where it was left. A lock
  is an error only if it lasts 5 seconds, or until the time is up.
- A compressed file gives a warning, and is not followed.

Files are polled ten times a second, so no change events are needed from
the file system. Other programs can write, rename and delete them
meanwhile.

On Windows an open file keeps out writers that do not share it, such as
Set-Content. So there a file is opened only when it has changed or ends in
NULs, and only for the moment of reading; a write in that very moment can
still be refused. A renamed file is found again by its id, or on a share by
looking in its folder. Lines written to a file in the last tenth of a second
before it is deleted can be missed.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Watch-Substring</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FromStart</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tail</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bookmark</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="T">
          <maml:name>Timeout</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllMatches</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NotMatch</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Context</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoEmphasis</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Snippet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoOverlap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Loose</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Indicator</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RequireAll</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Without</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Since</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Until</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeEntry</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="En">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FallbackEncoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeToken</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Watch-Substring</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PatternPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FromStart</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tail</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bookmark</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="T">
          <maml:name>Timeout</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllMatches</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NotMatch</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Context</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoEmphasis</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Snippet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PatternColumn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoOverlap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Loose</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Indicator</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RequireAll</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Without</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Since</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Until</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeEntry</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="En">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FallbackEncoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeToken</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Watch-Substring</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Matcher</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">SubstringMatcher</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SubstringMatcher</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FromStart</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tail</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bookmark</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="T">
          <maml:name>Timeout</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>First</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllMatches</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NotMatch</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Context</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoEmphasis</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Snippet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoOverlap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Loose</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Indicator</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RequireAll</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Without</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Since</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Until</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeEntry</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="En">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FallbackEncoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CaseSensitive</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeWord</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeToken</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Algorithm</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SearchAlgorithm</command:parameterValue>
          <dev:type>
            <maml:name>StringMatch.SearchAlgorithm</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP, L">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Recurse</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="D">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Include</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exclude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GitIgnore</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Algorithm</maml:name>
        <maml:description>
          <maml:para>The search algorithm. All give the same results. Keep the default,
Auto, unless you are studying the others.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Auto</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Naive</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">RabinKarp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dfa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Kmp</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMoore</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BoyerMooreGalil</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AhoCorasick</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">StringMatch.SearchAlgorithm</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.SearchAlgorithm</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AllMatches</maml:name>
        <maml:description>
          <maml:para>Gives one result for each occurrence, instead of one for each line.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Bookmark</maml:name>
        <maml:description>
          <maml:para>A small file that remembers how far each log was read. The watch first
gives what is new since the last run, also in logs that were rotated or
compressed, and then follows the files. A log that the bookmark does not
know starts at its top. A last line with no end is left for the next run.
Find-Substring can take turns with the same file, for the same patterns.
See docs/bookmarks.md in the repository.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CaseSensitive</maml:name>
        <maml:description>
          <maml:para>Tells upper case from lower case. By default case is ignored, in the
same way in every culture.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Context</maml:name>
        <maml:description>
          <maml:para>Adds the lines around each match. One number applies to both sides; two
numbers are the lines before and the lines after. The view puts an empty
line between groups that do not touch.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>A .NET format for times that are not recognised, or whose day and month
could be swapped, such as dd/MM/yyyy HH:mm:ss.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="D">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>How many levels of subfolders to enter; 0 is the folder alone. It
implies -Recurse.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="En">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of every file: a name such as utf8 or windows-1251, a
code page number, or an encoding object. By default it is detected for
each file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exclude</maml:name>
        <maml:description>
          <maml:para>Leaves out the files and folders whose names fit one of these
wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FallbackEncoding</maml:name>
        <maml:description>
          <maml:para>The code page in which to read bytes that are not valid UTF-8. The
default is the system's ANSI code page on Windows, and 1252 elsewhere.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>First</maml:name>
        <maml:description>
          <maml:para>Ends the watch after this many results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Also enters .git, .hg and .svn folders. Other hidden files and
folders are always taken.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FromStart</maml:name>
        <maml:description>
          <maml:para>Also searches what the files already hold.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GitIgnore</maml:name>
        <maml:description>
          <maml:para>Leaves out of a folder or a wildcard what Git would ignore. A file that
you name or pipe in is always taken. Git need not be installed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Include</maml:name>
        <maml:description>
          <maml:para>Takes only the files whose names fit one of these wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Indicator</maml:name>
        <maml:description>
          <maml:para>The patterns are domains, addresses, URLs and hashes as threat feeds
publish them. Defanged ones (bad[.]example, hxxp://) are restored,
and the # comments of a list are dropped. Each must be a whole token,
but a domain also covers its subdomains, and an address may be followed
by a port such as .443. A range of addresses is an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Files to follow, as Get-ChildItem gives them. The watch starts when
the last has arrived.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP, L">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>Files or folders, taken exactly as typed. No character is a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Loose</maml:name>
        <maml:description>
          <maml:para>Finds the text however it is written: with or without accents; with
typographic quotes, dashes, spaces or ligatures; with invisible
characters or colour codes inside it; or escaped as in JSON, a URL or
XML. The Value of an occurrence is the text as stored.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Matcher</maml:name>
        <maml:description>
          <maml:para>Patterns prepared by New-SubstringMatcher. The matcher brings its own
-CaseSensitive, -Loose, -Indicator and -Algorithm. -WholeWord,
-WholeToken, -WholeLine and -NoOverlap can still be added.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">StringMatch.SubstringMatcher</command:parameterValue>
        <dev:type>
          <maml:name>StringMatch.SubstringMatcher</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoEmphasis</maml:name>
        <maml:description>
          <maml:para>Shows results without highlighting or colour.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoOverlap</maml:name>
        <maml:description>
          <maml:para>Of occurrences that overlap, keeps the leftmost, then the longest, and
goes on after its end. By default all count.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NotMatch</maml:name>
        <maml:description>
          <maml:para>Gives the lines that do not match. -Without still rules lines out.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files or folders to follow. Wildcards are allowed, and the files need
not exist yet. With no path and no piped input, the current folder is
followed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>The literal text to find. Separate several patterns with commas. No
character is special, and an empty pattern is an error.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PatternColumn</maml:name>
        <maml:description>
          <maml:para>The lists of -PatternPath are CSV files, as Export-Csv or a
spreadsheet saves them, and the column of this name holds the patterns.
A title above the header is skipped. For a file with no header, give the
column's number, from 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PatternPath</maml:name>
        <maml:description>
          <maml:para>Files that list the patterns, one on each line. Spaces and invisible
marks at the ends of a line are trimmed, and blank lines and repeats are
dropped. A list's encoding is always detected, whatever that of the
text. A list that looks like CSV, or has comments or defanged entries,
gives a warning that names the parameter to add.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Raw</maml:name>
        <maml:description>
          <maml:para>Gives lines as plain strings, context lines included.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Recurse</maml:name>
        <maml:description>
          <maml:para>Takes in subfolders too. The last part of a path such as logs/*.log
then applies in every subfolder. Links to folders are not followed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RequireAll</maml:name>
        <maml:description>
          <maml:para>Accepts a line only if it holds every pattern. By default one is
enough.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Since</maml:name>
        <maml:description>
          <maml:para>Gives only the entries from this time on: a DateTime, or a span back
from the start of the watch such as 90m, 2h or 7d. To search what
the files hold already, add -FromStart.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Snippet</maml:name>
        <maml:description>
          <maml:para>Shows only this many characters on each side of a hit, with … for
what is left out. A line with no hit shows twice as many from its start.
It changes only the view: Line and -Raw stay whole. Without it, lines
are shown and saved whole, except long ones that hold NUL bytes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tail</maml:name>
        <maml:description>
          <maml:para>First searches this many last lines of each file that is there when the
watch begins. They are lines, not results.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="T">
        <maml:name>Timeout</maml:name>
        <maml:description>
          <maml:para>Ends the watch after this many seconds, without an error. Fractions
are allowed. By default there is no limit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Until</maml:name>
        <maml:description>
          <maml:para>Gives only the entries from before this time, which is given as for
-Since. It does not end the watch, as logs need not be in order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeEntry</maml:name>
        <maml:description>
          <maml:para>The unit is the entry of a log, stack trace and all, as in
Find-Substring. It is given when the next entry starts, or when its file
has been quiet for a second.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeLine</maml:name>
        <maml:description>
          <maml:para>Counts an occurrence only if it is all of its line.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeToken</maml:name>
        <maml:description>
          <maml:para>As -WholeWord, and also rules out an occurrence that touches a .
or - with a letter, digit or _ beyond it. Use it for addresses and
host names: 10.0.0.1 is then in 10.0.0.1:80, but not in
10.0.0.15 or 10.0.0.1.5.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeWord</maml:name>
        <maml:description>
          <maml:para>Counts an occurrence only if no letter, digit or _ touches it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Without</maml:name>
        <maml:description>
          <maml:para>Rules out a line that holds any of these literal terms. They are matched
by the same rules as the patterns.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Files, and with -Recurse folders. Strings and streams cannot be
followed: pipe those to Find-Substring.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>StringMatch.LineMatch</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A matching line, as Find-Substring gives it.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each line, with -Raw.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>These errors stop the command:

- EmptyPattern: A pattern is empty.
- EmptyPatternList: There is no pattern, or a list holds none.
- InvalidPattern: A list lacks the column of -PatternColumn or is
  not valid CSV, or an indicator is a range of addresses.
- UnsupportedDocument: A list is a workbook or another document.
- PatternTooLong: A pattern passes 16 MiB.
- TooManyPatterns: The patterns pass 2,000,000 or 256 MiB in all.
- DfaTooLarge: The table of the Dfa algorithm passes 256 MiB.
- UnknownEncoding: No encoding has that name or number.
- UnsupportedEncoding: The encoding uses shift sequences, or cannot
  be a fallback for UTF-8.
- ConflictingParameters: The message names what does not go
  together.
- UnsupportedInput: A string or another value was piped in.
- InvalidFilter: -Include or -Exclude was given a path. They
  take names.
- InvalidTime: -Since or -Until is not a time or a span.
- InvalidDateFormat: -DateFormat is not a format that can be used.
- DamagedBookmark: The bookmark is damaged, or is another kind of file.
- BookmarkTooNew: The bookmark is of a later version.
- BookmarkInUse: Another run has the bookmark.
- WriteFailed: The bookmark cannot be saved.

After these, the command goes on:

- NotFileSystemPath: The path is in another provider, such as
  Env:.
- AccessDenied: The file or folder may not be read.
- ReadFailed: The system reported a fault while reading.
- UnsupportedInput: The input is a stream, a pipe or a device.

Each path's error is reported once. A list given to -PatternPath
that cannot be read stops the command, with an id such as
PathNotFound.

The examples use the files in docs/samples of the repository.

See also:
- Find-Substring
- New-SubstringMatcher
- about_StringMatch</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Wait until a service is ready ---------</maml:title>
        <maml:introduction>
          <maml:para>With -FromStart, a line that was written before the watch began is not
missed. If none comes in 60 seconds, there is no output.
 
Watch-Substring 'service started' app.log -FromStart -First 1 -Timeout 60
 
app.log:1:2026-03-02 09:00:01 INFO  Service started on 10.0.0.1:8080</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Catch a line as it is written ---------</maml:title>
        <maml:introduction>
          <maml:para>A job stands in for the program that writes the log.
 
$job = Start-ThreadJob {
    Start-Sleep -Milliseconds 300
    Add-Content "$using:PWD/app.log" 'FATAL Disk full'
}
Watch-Substring FATAL app.log -FromStart -First 1 -Timeout 60
$job | Receive-Job -Wait -AutoRemoveJob
 
app.log:11:FATAL Disk full</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Follow every log in a folder ---------</maml:title>
        <maml:introduction>
          <maml:para>This one ends after half a second. Leave out -FromStart and -Timeout
to see only new lines, until Ctrl+C.
 
Watch-Substring timeout, failed logs/*.log -FromStart -Timeout 0.5
 
logs/web.log:4:10.0.0.1 GET /orders/1042 504 timeout
logs/worker.log:2:job 17 failed: timeout</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Start with the last lines ---------</maml:title>
        <maml:introduction>
          <maml:para>Watch-Substring timeout logs/web.log -Tail 100 -Timeout 0.5
 
logs/web.log:4:10.0.0.1 GET /orders/1042 504 timeout</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Go on where the last watch stopped ---------</maml:title>
        <maml:introduction>
          <maml:para>The second watch gives only the line that was written while none ran.
 
$null = Watch-Substring failed logs/worker.log -Bookmark at.json -Timeout 0
Add-Content logs/worker.log 'job 19 failed: disk full'
Watch-Substring failed logs/worker.log -Bookmark at.json -Timeout 0 -Raw
 
job 19 failed: disk full</maml:para>
        </maml:introduction>
        <dev:code />
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks />
  </command:command>
</helpItems>
