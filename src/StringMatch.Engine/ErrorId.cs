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
    NoInput,
    InvalidHex,
    InvalidPattern,
    InvalidBackupExtension,

    PathNotFound,
    NotFileSystemPath,
    AccessDenied,
    ReadFailed,
    PieceTooLong,
    BinaryFile,
    CompressedFile,
    ReadOnlyFile,
    HardLinkedFile,
    FileChanged,
    UncertainEncoding,
    UnspellableReplacement,
    WriteFailed,
    DamagedArchive,
    EncryptedArchive,
    ArchiveTooDeep,
    DecompressedTooLarge,
}
