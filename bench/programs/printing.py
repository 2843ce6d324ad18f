def main():
    for i in range(1, 2000001):
        print("line", i, i % 7)


main()
