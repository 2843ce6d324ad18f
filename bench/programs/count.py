def main():
    x = 0
    for _ in range(3000):
        for _ in range(10000):
            x = x + 1
    print(x)


main()
