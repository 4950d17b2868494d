fn main() -> std::process::ExitCode {
    overlap_ecc::cli::main()
}
