def main():
    line = "one two three four "
    n = 0
    for _ in range(2500):
        for _ in range(1000):
            n = n + 1
            line = (line + "ab" * (n // 2500000 + 3) + "one ").replace("abab", "", 1).replace("one ", "", 1).replace("ab", "", 1)
    print(line)
    print(n)
    long = ""
    for _ in range(4000):
        long = long + "xy" * 2 + "z"
    for _ in range(3995):
        long = long.replace("xyxyz", "", 1)
    print(long)


main()
