def mix(a, b):
    return (a * 31 + b) % 1000003


def main():
    hash = 0
    for i in range(1, 10000001):
        hash = mix(hash, i)
    print(hash)


main()
