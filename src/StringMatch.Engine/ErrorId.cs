namespace StringMatch.Engine;

/// <summary>The stable ids of errors. Scripts test for these names.</summary>
internal enum ErrorId
{
    EmptyPattern,
    PatternTooLong,
    TooManyPatterns,
    EmptyPatternList,
    UnknownEncoding,
    UnsupportedEncoding,
    ConflictingParameters,
    UnsupportedInput,
    PropertyNotFound,

    PathNotFound,
    NotFileSystemPath,
    AccessDenied,
    ReadFailed,
    DamagedArchive,
    EncryptedArchive,
    ArchiveTooDeep,
    DecompressedTooLarge,
}
